/** Text and single values, as people save and type them. */
@NullMarked
package io.staffplan.format.internal.text;

import org.jspecify.annotations.NullMarked;
