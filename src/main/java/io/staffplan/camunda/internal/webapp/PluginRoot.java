package io.staffplan.camunda.internal.webapp;

import io.staffplan.camunda.internal.rest.StaffingResource;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.webapp.AppRuntimeDelegate;

/**
 * What both plugins serve. Camunda's base class for this wants each file listed by name, and lets none be cached.
 */
public abstract class PluginRoot {
    static final String ID = "staffplan";
    static final String PATH = "plugin/" + ID;

    private final String app;
    private final AppRuntimeDelegate<?> runtime;

    PluginRoot(String app, AppRuntimeDelegate<?> runtime) {
        this.app = app;
        this.runtime = runtime;
    }

    /** The REST routes. The web app's security filter demands a login to the engine that the path names. */
    @Path("{engine}/staffing")
    public StaffingResource staffing(@PathParam("engine") String engineName) {
        ProcessEngine engine = runtime.getProcessEngine(engineName);
        if (engine == null) {
            throw new NotFoundException("There is no process engine named " + engineName);
        }
        return new StaffingResource(engine);
    }

    /** A script or style sheet. It needs no login, so the name has no dot with which to leave the folder. */
    @GET
    @Path("static/app/{name:[a-z-]+(?:/[a-z-]+)?}.{type:js|css}")
    public Response asset(@PathParam("name") String name, @PathParam("type") String type, @Context Request request)
            throws IOException {
        // Both web apps ask for plugin.js and plugin.css, and share every other file.
        String file = (name.equals("plugin") ? app : name) + "." + type;
        try (InputStream stream = PluginRoot.class.getResourceAsStream("/plugin-webapp/" + ID + "/app/" + file)) {
            if (stream == null) {
                return Response.status(Response.Status.NOT_FOUND).build();
            }
            byte[] content = stream.readAllBytes();
            EntityTag tag = new EntityTag(Integer.toHexString(Arrays.hashCode(content)), true);
            String mediaType = (type.equals("js") ? "text/javascript" : "text/css") + ";charset=utf-8";
            // The browser asks again each time, so it never mixes the modules of two releases.
            return Objects.requireNonNullElseGet(
                            request.evaluatePreconditions(tag), () -> Response.ok(content, mediaType))
                    .tag(tag)
                    .header(HttpHeaders.CACHE_CONTROL, "no-cache")
                    .build();
        }
    }
}
