package io.staffplan.model;

/** Interchangeable members, such as supervisors or test rigs. A task that names the pool holds one throughout. */
@PublicApi
public record Pool(String id, int size) {}
