/** Months in the life of a software company, played on a real engine and its clock under several staffing policies. */
@NullMarked
package io.staffplan.benchmark.simulation;

import org.jspecify.annotations.NullMarked;
