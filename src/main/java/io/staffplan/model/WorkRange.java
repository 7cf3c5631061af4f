package io.staffplan.model;

/** The outer points of a three-point estimate, in minutes of work. The task's {@code work} is the likeliest. */
@PublicApi
public record WorkRange(int least, int most) {}
