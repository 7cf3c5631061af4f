package io.staffplan.model;

import java.time.LocalDate;

/** From this day on, a person works by another calendar. */
@PublicApi
public record CalendarChange(LocalDate from, String calendar) {}
