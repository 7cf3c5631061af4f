/** Plans for people: tables, spreadsheets, calendars and pictures. Users' text stays text in each. */
@NullMarked
package io.staffplan.format.internal.export;

import org.jspecify.annotations.NullMarked;
