package io.staffplan.camunda.internal.rest;

import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import org.camunda.bpm.engine.ProcessEngine;

/** Every route, as a JAX-RS sub-resource. The caller is whoever the engine has authenticated on this thread. */
public final class StaffingResource {
    private final ProcessEngine engine;

    public StaffingResource(ProcessEngine engine) {
        this.engine = engine;
    }

    @Path("/")
    public TopRoutes routes(@Context UriInfo address) {
        return new TopRoutes(new Gate(engine, address.getQueryParameters()));
    }
}
