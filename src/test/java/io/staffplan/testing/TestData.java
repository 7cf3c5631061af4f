package io.staffplan.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of public instances, models and holiday files, which is not part of the project. */
public final class TestData {
    private TestData() {}

    /** Skips the calling test if the file or folder is missing. */
    public static Path path(String name) {
        Path path = Path.of(System.getProperty("staffplan.test-data", "../shared/data"))
                .resolve(name);
        assumeTrue(Files.exists(path), () -> path + " is missing; -Dstaffplan.test-data names the folder");
        return path;
    }
}
