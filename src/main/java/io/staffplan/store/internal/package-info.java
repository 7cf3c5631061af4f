/** The tables, one class each, on plain JDBC. Moments are stored as milliseconds since 1970. */
@NullMarked
package io.staffplan.store.internal;

import org.jspecify.annotations.NullMarked;
