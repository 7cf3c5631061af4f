/** The use cases of a live portfolio, free of any engine. Its settings are the only part that users touch. */
@NullMarked
package io.staffplan.planning;

import org.jspecify.annotations.NullMarked;
