package io.staffplan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A throwaway server of the machine's own PostgreSQL, on a loopback port. It trusts every login. */
public final class PostgresServer implements AutoCloseable {
    private static final String MISSING =
            "No PostgreSQL server: put pg_ctl on the PATH, or name it with -Dstaffplan.postgres";
    private static final File DEBIAN_VERSIONS = new File("/usr/lib/postgresql");
    // PostgreSQL refuses to run as root, so root runs it under this user and group id.
    private static final int NOBODY = 65_534;
    private static final String SETTINGS = """
            listen_addresses = '127.0.0.1'
            port = %d
            unix_socket_directories = ''
            max_connections = 300
            timezone = UTC
            fsync = off
            """;

    private final File control;
    private final Path home;
    private final int port;

    private PostgresServer(File control) throws IOException {
        this.control = control;
        home = Files.createTempDirectory("staffplan-postgres");
        port = freePort();
    }

    /** Skips the calling test where there is no PostgreSQL, or fails it if one is required. */
    public static PostgresServer start() {
        Optional<File> control = Programs.find("staffplan.postgres", debianFolders(), "pg_ctl", "pg_ctl.exe");
        Programs.assumeInstalled(control.isPresent(), "staffplan.postgres.required", MISSING);
        try {
            PostgresServer server = new PostgresServer(control.orElseThrow().getAbsoluteFile());
            server.initialiseAndStart();
            return server;
        } catch (IOException failure) {
            throw new UncheckedIOException("PostgreSQL did not start.", failure);
        }
    }

    public int port() {
        return port;
    }

    /** Returns the JDBC URL of a database, for the superuser {@code postgres}. */
    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
    }

    public void execute(String sql) {
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException("PostgreSQL refused: " + sql, failure);
        }
    }

    @Override
    public void close() {
        try {
            control("stop", "--mode=immediate");
            FileSystemUtils.deleteRecursively(home);
        } catch (IOException failure) {
            throw new UncheckedIOException("PostgreSQL did not stop.", failure);
        }
    }

    private void initialiseAndStart() throws IOException {
        if (Programs.runAsRoot()) {
            Files.setAttribute(home, "unix:uid", NOBODY);
        }
        control("initdb", "--options=--username=postgres --auth=trust --encoding=UTF8 --no-locale --no-sync");
        Files.writeString(home.resolve("data/postgresql.conf"), SETTINGS.formatted(port), StandardOpenOption.APPEND);
        control("start", "--log=server.log");
    }

    private void control(String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (Programs.runAsRoot()) {
            command.addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
        command.addAll(List.of(control.getPath(), "--pgdata=data"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed in " + home + ": " + output);
        }
    }

    /** Debian keeps the server's programs off the PATH, in a folder for each version. */
    private static Stream<File> debianFolders() {
        return Stream.ofNullable(DEBIAN_VERSIONS.listFiles())
                .flatMap(Stream::of)
                .sorted(Comparator.reverseOrder())
                .map(version -> new File(version, "bin"));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
