package io.staffplan.app;

import java.util.stream.Stream;

/** What {@code mvn spring-boot:run} starts: {@code serve --demo}, so that further arguments are settings of the demo. */
public final class DemoMain {
    private DemoMain() {}

    public static void main(String[] args) {
        boolean hasCommand = args.length > 0 && !args[0].startsWith("-");
        Stream<String> command = hasCommand ? Stream.of() : Stream.of("serve", "--demo");
        Main.main(Stream.concat(command, Stream.of(args)).toArray(String[]::new));
    }
}
