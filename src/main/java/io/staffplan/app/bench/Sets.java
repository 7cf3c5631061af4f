package io.staffplan.app.bench;

import io.staffplan.app.generate.Family;
import io.staffplan.app.generate.GenerateCommand;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.text.Text;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.BadInputException;
import io.staffplan.model.internal.Faults;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the cases that the arguments name: problem files, folders of them, and set files. */
final class Sets {
    private static final String SET_FILE = ".set.json";
    private static final String SET_SUBJECT = "The set";

    private final List<Path> dataFolders;
    private final Faults faults;

    Sets(List<Path> dataFolders, Faults faults) {
        this.dataFolders = dataFolders;
        this.faults = faults;
    }

    /** Adds a fault for each source, and each instance, that cannot be read. */
    List<Case> read(List<Path> sources, Variant changes) {
        Map<List<String>, Case> cases = new LinkedHashMap<>();
        for (Path source : sources) {
            noting(source.toString(), () -> {
                for (Case found : casesOf(source)) {
                    Case each = found.under(changes);
                    noting(each.fileName(), () -> faultsOf(each));
                    if (cases.putIfAbsent(List.of(each.set(), each.name()), each) != null) {
                        faults.add(
                                "set " + each.set(), each.name(), "comes twice", "Name it once, or rename one file.");
                    }
                }
            });
        }
        return List.copyOf(cases.values());
    }

    private static void faultsOf(Case each) {
        Faults own = new Faults();
        own.addAll(each.problem().faults());
        own.throwIfAny("The problem");
    }

    private void noting(String where, Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException refusal) {
            refusal.faults()
                    .forEach(fault ->
                            faults.add(where + ", " + fault.name(), fault.value(), fault.reason(), fault.fix()));
        }
    }

    private List<Case> casesOf(Path source) {
        if (Files.isDirectory(source)) {
            return filesIn(source).stream()
                    .map(file -> caseOf(nameOf(source), file, Variant.NONE, null))
                    .toList();
        }
        if (nameOf(source).endsWith(SET_FILE)) {
            return Fields.read(SET_SUBJECT, Json.parse(SET_SUBJECT, Text.bytesOf(source)), set -> listed(source, set));
        }
        return List.of(caseOf(nameOf(source.toAbsolutePath().resolve("..")), source, Variant.NONE, null));
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> problems = files.filter(file -> nameOf(file).matches("(?i).*(?<!\\.set)\\.(json|txt|fjs)"))
                    .sorted()
                    .toList();
            if (problems.isEmpty()) {
                throw Text.refusal("The folder", "has no .json, .txt or .fjs file", "Name a folder of problems.");
            }
            return problems;
        } catch (IOException cause) {
            throw Text.refusal("The folder", "cannot be read (" + cause + ")", "Check its permissions.");
        }
    }

    private List<Case> listed(Path setFile, Fields set) {
        set.requireKnownFormat(SET_SUBJECT);
        set.text("description");
        Variant common = Variant.read(set);
        return set
                .require("instances")
                .objects("instances", "instance", entry -> entry(setFile, entry, common))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Case> entry(Path setFile, Fields entry, Variant common) {
        String set = Case.withoutExtension(nameOf(setFile));
        Variant variant = Variant.read(entry).over(common);
        Double best = entry.number("best").orElse(null);
        Optional<String> file = entry.text("file");
        Optional<String> arguments = entry.text("generate");
        int count = entry.whole("count").orElse(1);
        if (file.isPresent() == arguments.isPresent()) {
            entry.fault("file", "", "or generate must be given, and not both", "Give one of them.");
            return List.of();
        }
        if (count != 1 && (count < 1 || count > Family.MOST_FILES || file.isPresent() || best != null)) {
            entry.fault(
                    "count",
                    count,
                    "cannot be used",
                    "Use 1 to " + Family.MOST_FILES + ", with generate and without best.");
            return List.of();
        }
        if (file.isPresent()) {
            Optional<Path> found = Stream.concat(dataFolders.stream(), Stream.of(setFile.resolveSibling("")))
                    .map(folder -> folder.resolve(file.get()))
                    .filter(Files::exists)
                    .findFirst();
            if (found.isEmpty()) {
                entry.fault("file", file.get(), "is not found", "Name the folder that holds it with --data.");
            }
            return found.map(path -> caseOf(set, path, variant, best)).stream().toList();
        }
        Family family = GenerateCommand.familyOf(arguments.orElseThrow());
        return IntStream.range(0, count)
                .mapToObj(number -> new Case(
                        set,
                        family.fileName(number),
                        () -> family.fileText(number).getBytes(StandardCharsets.UTF_8),
                        variant,
                        best))
                .toList();
    }

    private Case caseOf(String set, Path file, Variant variant, @Nullable Double best) {
        Double known = best == null && variant.equals(Variant.NONE)
                ? upperBoundBeside(file).orElse(null)
                : best;
        return new Case(set, nameOf(file), () -> Text.bytesOf(file), variant, known);
    }

    private Optional<Double> upperBoundBeside(Path file) {
        Path bounds = file.resolveSibling("bounds.csv");
        if (!Files.exists(bounds)) {
            return Optional.empty();
        }
        String name = Case.withoutExtension(nameOf(file));
        return Csv.read(bounds, List.of("name", "upper")).stream()
                .filter(row -> row.get("name").equals(name) && !row.get("upper").isEmpty())
                .findFirst()
                .flatMap(row -> Values.read(bounds + ", upper of " + name, row.get("upper"), Values::decimal, faults))
                .map(BigDecimal::doubleValue);
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }
}
