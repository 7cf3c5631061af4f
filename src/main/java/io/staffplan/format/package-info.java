/**
 * Files in and out. Start at {@link io.staffplan.format.ProblemFile}. Every reader refuses a bad file as a whole, with a
 * {@link io.staffplan.model.BadInputException} that lists its faults.
 */
@NullMarked
package io.staffplan.format;

import org.jspecify.annotations.NullMarked;
