package io.staffplan.app.server;

import io.staffplan.model.internal.Faults;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationListener;

/** Refuses settings that would be ignored, or would put a guessable password on the network. */
final class StartChecks implements ApplicationListener<ApplicationContextInitializedEvent> {
    private static final String SUBJECT = "The server's configuration";
    private static final String ADMIN_ID = "camunda.bpm.admin-user.id";
    private static final String ADMIN_PASSWORD = "camunda.bpm.admin-user.password";
    private static final String ADDRESS = "server.address";
    private static final Set<String> SPRING_FLAGS = Set.of("--debug", "--trace");

    private final boolean demo;

    StartChecks(boolean demo) {
        this.demo = demo;
    }

    static void requireSettings(List<String> arguments) {
        Faults faults = new Faults();
        for (String argument : arguments) {
            if (!argument.matches("(?s)--[^=]+\\.[^=]+=.*") && !SPRING_FLAGS.contains(argument)) {
                faults.add(
                        "serve",
                        argument,
                        "is neither --demo nor a setting",
                        "Write a setting as --name=value, such as --server.port=8081.");
            }
        }
        faults.throwIfAny(SUBJECT);
    }

    @Override
    public void onApplicationEvent(ApplicationContextInitializedEvent event) {
        Binder settings = Binder.get(event.getApplicationContext().getEnvironment());
        Faults faults = new Faults();
        if (settings.bind(ADMIN_ID, String.class).isBound()
                && settings.bind(ADMIN_PASSWORD, String.class).orElse("").isBlank()) {
            faults.add(
                    ADMIN_PASSWORD,
                    "",
                    "is missing, and Camunda would use the administrator's id instead",
                    "Set CAMUNDA_BPM_ADMINUSER_PASSWORD in the environment.");
        }
        if (demo
                && !settings.bind(ADDRESS, InetAddress.class)
                        .map(InetAddress::isLoopbackAddress)
                        .orElse(false)) {
            faults.add(
                    ADDRESS,
                    settings.bind(ADDRESS, String.class).orElse(""),
                    "is not a loopback address, and the demo's passwords are public",
                    "Leave the setting out, or serve without --demo.");
        }
        faults.throwIfAny(SUBJECT);
    }
}
