package io.staffplan.camunda;

import io.staffplan.camunda.internal.rest.StaffingResource;
import io.staffplan.model.PublicApi;
import jakarta.ws.rs.Path;
import org.camunda.bpm.engine.rest.util.EngineUtil;

/**
 * The routes under {@code /staffing} for the default engine. Spring Boot applications get them by themselves; any other
 * adds this class to the JAX-RS application that serves Camunda's REST API, behind the same login.
 */
@PublicApi
@Path("/staffing")
public class StaffingRoutes {
    @Path("/")
    public Object routes() {
        return new StaffingResource(EngineUtil.lookupProcessEngine(null));
    }
}
