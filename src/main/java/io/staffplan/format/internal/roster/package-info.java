/** The roster from a spreadsheet, and what differs between two rosters. */
@NullMarked
package io.staffplan.format.internal.roster;

import org.jspecify.annotations.NullMarked;
