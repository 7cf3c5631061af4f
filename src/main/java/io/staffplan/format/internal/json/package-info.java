/** JSON trees, and their fields read with every fault gathered. */
@NullMarked
package io.staffplan.format.internal.json;

import org.jspecify.annotations.NullMarked;
