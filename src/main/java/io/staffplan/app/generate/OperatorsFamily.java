package io.staffplan.app.generate;

import io.staffplan.format.ProblemJson;
import io.staffplan.format.ShopOptions;
import io.staffplan.format.internal.shop.ShopProblem;
import io.staffplan.format.internal.shop.ShopProblem.Operation;
import io.staffplan.model.internal.Faults;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Job shops in which every task also needs one of a few operators. A job may come back to a machine. */
@Command(name = "operators", description = "A job shop with operators, as problem JSON.", showDefaultValues = true)
final class OperatorsFamily extends Family {
    @Option(names = "--jobs", paramLabel = "N")
    private int jobs = 3;

    @Option(names = "--operators", paramLabel = "N")
    private int operators = 2;

    @Option(names = "--machines", paramLabel = "N")
    private int machines = 5;

    @Option(names = "--tasks", paramLabel = "N", description = "For each job.")
    private int tasks = 7;

    @Option(names = "--max-duration", paramLabel = "N", description = "Durations are uniform from 1 to this.")
    private int maxDuration = 100;

    @Override
    void check(Faults faults) {
        checkRange(faults, "--jobs", jobs, 1, 2000);
        checkRange(faults, "--operators", operators, 1, 100);
        checkRange(faults, "--machines", machines, 1, 100);
        checkRange(faults, "--tasks", tasks, 1, 100);
        checkRange(faults, "--max-duration", maxDuration, 1, 1000);
    }

    @Override
    String name(long ownSeed) {
        return "operators-" + jobs + "j" + operators + "p-" + machines + "_" + tasks + "_" + maxDuration + "-" + ownSeed
                + ".json";
    }

    @Override
    String text(long ownSeed) {
        Random random = randomOf(ownSeed);
        List<List<Operation>> shop = IntStream.range(0, jobs)
                .mapToObj(job -> IntStream.range(0, tasks)
                        .mapToObj(step -> Operation.on(random.nextInt(machines), between(random, 1, maxDuration)))
                        .toList())
                .toList();
        return ProblemJson.write(ShopProblem.of(shop, new ShopOptions(operators, null)));
    }
}
