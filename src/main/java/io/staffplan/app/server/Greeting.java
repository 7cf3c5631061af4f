package io.staffplan.app.server;

import java.util.Objects;
import org.camunda.bpm.engine.IdentityService;
import org.camunda.bpm.engine.authorization.Groups;
import org.camunda.bpm.spring.boot.starter.property.CamundaBpmProperties;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.autoconfigure.web.servlet.JerseyApplicationPath;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.server.Ssl;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;

/** Prints where to log in, and how. */
final class Greeting implements ApplicationListener<ApplicationReadyEvent> {
    private static final String ADDRESSES = """

            Staffplan is running.

              Cockpit   %1$s/app/cockpit/default/#/staffing
              Tasklist  %1$s/app/tasklist/default/
              REST      %2$s/plan

            """;
    private static final String DEMO_LOGINS = """
            Log in as demo/demo to plan, or as elif/elif to see one person's Tasklist.
            """;
    private static final String FIRST_ADMINISTRATOR = """
            Nobody can log in yet. Make the first administrator in one of two ways:
              - from this machine, open %s/app/admin/default/setup/
              - start again with CAMUNDA_BPM_ADMINUSER_ID and CAMUNDA_BPM_ADMINUSER_PASSWORD in the environment
            """;

    private final boolean demo;

    Greeting(boolean demo) {
        this.demo = demo;
    }

    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        ApplicationContext context = event.getApplicationContext();
        String root = root(context);
        String webApps =
                root + context.getBean(CamundaBpmProperties.class).getWebapp().getApplicationPath();
        String rest = root + context.getBean(JerseyApplicationPath.class).getRelativePath("staffing");
        System.out.println(ADDRESSES.formatted(webApps, rest) + logins(context, webApps));
    }

    private String logins(ApplicationContext context, String webApps) {
        if (demo) {
            return DEMO_LOGINS;
        }
        long administrators = context.getBean(IdentityService.class)
                .createUserQuery()
                .memberOfGroup(Groups.CAMUNDA_ADMIN)
                .count();
        return administrators == 0 ? FIRST_ADMINISTRATOR.formatted(webApps) : "";
    }

    private static String root(ApplicationContext context) {
        ServerProperties server = context.getBean(ServerProperties.class);
        return (Ssl.isEnabled(server.getSsl()) ? "https" : "http") + "://localhost:"
                + context.getEnvironment().getProperty("local.server.port")
                + Objects.toString(server.getServlet().getContextPath(), "");
    }
}
