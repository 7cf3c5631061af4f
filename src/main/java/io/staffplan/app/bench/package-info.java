/** The command {@code bench}: runs solvers on sets of instances, checks every plan, and tabulates the results. */
@NullMarked
package io.staffplan.app.bench;

import org.jspecify.annotations.NullMarked;
