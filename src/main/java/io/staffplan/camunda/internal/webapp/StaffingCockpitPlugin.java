package io.staffplan.camunda.internal.webapp;

import jakarta.ws.rs.Path;
import java.util.Set;
import org.camunda.bpm.cockpit.Cockpit;
import org.camunda.bpm.cockpit.plugin.spi.impl.AbstractCockpitPlugin;

/** The Staffing page, the dashboard tile, and the tab and diagram labels of a process instance. */
public final class StaffingCockpitPlugin extends AbstractCockpitPlugin {
    @Override
    public String getId() {
        return PluginRoot.ID;
    }

    @Override
    public Set<Class<?>> getResourceClasses() {
        return Set.of(Root.class);
    }

    /** The plugin's place in Cockpit's API. */
    @Path(PluginRoot.PATH)
    public static final class Root extends PluginRoot {
        public Root() {
            super("cockpit", Cockpit.getRuntimeDelegate());
        }
    }
}
