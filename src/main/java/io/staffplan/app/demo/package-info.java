/** A small software company with some weeks of history, for trying the product. */
@NullMarked
package io.staffplan.app.demo;

import org.jspecify.annotations.NullMarked;
