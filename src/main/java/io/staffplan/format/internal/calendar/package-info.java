/** Holidays and absences from iCalendar files. */
@NullMarked
package io.staffplan.format.internal.calendar;

import org.jspecify.annotations.NullMarked;
