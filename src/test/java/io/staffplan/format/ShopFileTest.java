package io.staffplan.format;

import static io.staffplan.format.Samples.faultsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Link;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Task;
import io.staffplan.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShopFileTest {
    private static final String PAIRS = "2 3\n1 5 2 6 3 8\n3 1 1 2 2 0\n";

    @Test
    void aJobIsAChainOfTasksOnTheMachinesThatTheFileNames() {
        Problem shop = read("shop.txt", PAIRS, ShopOptions.NONE);

        assertThat(shop.objective()).isEqualTo(Objective.MAKESPAN);
        assertThat(shop.roster().staff()).map(Person::id).containsExactly("1", "2", "3");
        assertThat(shop.projects().get(1).tasks().get(1))
                .isEqualTo(
                        Task.builder("1", 2).candidates(List.of("1")).after("0").build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Nb of jobs, Nb of Machines, Time seed\n 2 3 840612802 398197754 20 19\nTimes\n5 6 8\n1 2 0\nMachines\n1 2 3\n3 1 2\n",
                "2\t3\r\n5 6 8\r\n1 2 0\r\n\r\n1 2 3\r\n3 1 2",
                "+++++\n instance tiny\n+++++\n 2x3 by hand\n# 9 9\n 2 3\n 1 5 2 6 3 8 # first\n 3 1 1 2 2 0\n+++++ EOF\n",
                "2 3 1\n3 1 1 5 1 2 6 1 3 8\n3 1 3 1 1 1 2 1 2 0\n"
            })
    void everyLayoutGivesTheSameShop(String text) {
        assertThat(read("shop", text, ShopOptions.NONE)).isEqualTo(read("shop", PAIRS, ShopOptions.NONE));
    }

    @Test
    void operatorsAndTheLagFollowFromTheOptions() {
        Problem shop = read("shop.fjs", "1 2 1.5\n2 2 1 4 2 9 1 2 7\n", new ShopOptions(3, 0.5));

        // Half the mean of the shortest durations, 4 and 7, is 2.75.
        assertThat(shop.roster().pools()).containsExactly(new Pool("operators", 3));
        assertThat(shop.projects().get(0).tasks())
                .containsExactly(
                        Task.builder("0", 4)
                                .workBy(Map.of("1", 4, "2", 9))
                                .pool("operators")
                                .build(),
                        Task.builder("1", 7)
                                .candidates(List.of("2"))
                                .pool("operators")
                                .after(List.of(new Link("0", 0, 2)))
                                .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.txt|2 2/0 1 1 2|is followed by 1 lines", "a.txt|1 2/0 1 1|odd count",
                        "a.txt|1 2/0 1 7 2|not one of the 2 machines",
                "a.txt|1 2/0 -1 1 2|is negative", "a.txt|1 2/0 1.5 1 2|not a whole number",
                        "a.txt|3 2/0 1 1 2/0 1 1 2/0 1|Complete the line",
                "a.fjs|1 2/2 1 1 4|does not hold the 2 operations", "a.fjs|1 2/1 2 1 4 1 5|twice",
                        "a.txt|hello|neither JSON nor shop text",
                "a.txt|999999999 999999999|is followed by 0 lines"
            })
    void namesWhatIsWrong(String name, String lines, String words) {
        assertThat(faultsOf(() -> read(name, lines.replace('/', '\n'), ShopOptions.NONE)))
                .singleElement()
                .asString()
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jobshop", "flexible", "deadlines", "earliness-tardiness"})
    void thePublicInstancesReadAndSurviveJson(String folder) throws IOException {
        try (Stream<Path> files = Files.list(TestData.path(folder))) {
            assertThat(files.filter(file -> !file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        Problem problem = ProblemFile.read(file).problem();
                        assertThat(ProblemJson.read(ProblemJson.write(problem)).equals(problem))
                                .isTrue();
                    });
        }
    }

    private static Problem read(String name, String text, ShopOptions options) {
        return ProblemFile.read(name, text.getBytes(UTF_8), options).problem();
    }
}
