/** Giffler and Thompson's schedule generation with priority rules, which also gives other methods their start. */
@NullMarked
package io.staffplan.solve.internal.dispatch;

import org.jspecify.annotations.NullMarked;
