/** The text layouts of the job-shop literature. */
@NullMarked
package io.staffplan.format.internal.shop;

import org.jspecify.annotations.NullMarked;
