package io.staffplan.camunda.internal.webapp;

import jakarta.ws.rs.Path;
import java.util.Set;
import org.camunda.bpm.tasklist.Tasklist;
import org.camunda.bpm.tasklist.plugin.spi.impl.AbstractTasklistPlugin;

/** A worker's own plan, and the plan tab of a task. */
public final class StaffingTasklistPlugin extends AbstractTasklistPlugin {
    @Override
    public String getId() {
        return PluginRoot.ID;
    }

    @Override
    public Set<Class<?>> getResourceClasses() {
        return Set.of(Root.class);
    }

    /** The plugin's place in Tasklist's API. */
    @Path(PluginRoot.PATH)
    public static final class Root extends PluginRoot {
        public Root() {
            super("tasklist", Tasklist.getRuntimeDelegate());
        }
    }
}
