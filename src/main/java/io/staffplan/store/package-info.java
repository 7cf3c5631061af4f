/** Rosters, plan versions and decisions in SQL, in the engine's database and transaction. */
@NullMarked
package io.staffplan.store;

import org.jspecify.annotations.NullMarked;
