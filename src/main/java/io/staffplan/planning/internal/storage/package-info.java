/** What planning needs from storage. Each call joins the transaction of its thread, or is one of its own. */
@NullMarked
package io.staffplan.planning.internal.storage;

import org.jspecify.annotations.NullMarked;
