/** Problems, plans and the one check of a plan. Every type is immutable, and time is in whole minutes. */
@NullMarked
package io.staffplan.model;

import org.jspecify.annotations.NullMarked;
