package io.staffplan.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the machine's own programs, which some tests need and the build does not download. */
public final class Programs {
    private Programs() {}

    /** Returns the program that the system property names or, without that property, the first on the PATH. */
    public static Optional<File> find(String property, String... names) {
        return find(property, Stream.empty(), names);
    }

    /** As {@link #find(String, String...)}, but also looks in more folders after the PATH. */
    public static Optional<File> find(String property, Stream<File> moreFolders, String... names) {
        String named = System.getProperty(property);
        Stream<File> path =
                Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(File::new);
        Stream<File> candidates = named != null
                ? Stream.of(new File(named))
                : Stream.concat(path, moreFolders)
                        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)));
        return candidates.filter(File::canExecute).findFirst();
    }

    /** Skips the calling test where a program is missing, or fails it if the system property requires the program. */
    public static void assumeInstalled(boolean isInstalled, String requiringProperty, String advice) {
        if (Boolean.getBoolean(requiringProperty)) {
            assertThat(isInstalled).as(advice).isTrue();
        }
        assumeTrue(isInstalled, advice);
    }

    public static boolean runAsRoot() {
        return "root".equals(System.getProperty("user.name"));
    }
}
