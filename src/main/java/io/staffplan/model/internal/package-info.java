/** Working time, validation and the rules behind the check. */
@NullMarked
package io.staffplan.model.internal;

import org.jspecify.annotations.NullMarked;
