package io.staffplan.app.generate;

import io.staffplan.format.ProblemJson;
import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.model.internal.Faults;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Software projects for a company in two time zones. Each option adds to the same projects and people. */
@Command(name = "portfolio", description = "Software projects and staff, as problem JSON.", showDefaultValues = true)
final class PortfolioFamily extends Family {
    @Option(names = "--projects", paramLabel = "N", description = "Of about 16 tasks each.")
    private int projects = 20;

    @Option(names = "--staff", paramLabel = "N", description = "At least 6.")
    private int staff = 16;

    @Option(names = "--teams", description = "Adds teams that hold several tasks at once.")
    private boolean teams;

    @Option(names = "--pools", description = "Makes tests and deployments share a few staging systems.")
    private boolean pools;

    @Option(names = "--deadlines", description = "Gives half the projects a deadline. All can be kept.")
    private boolean deadlines;

    @Option(names = "--min-lags", description = "Adds waits for the customer's approval.")
    private boolean minLags;

    @Option(names = "--max-lags", description = "Limits the wait before reviews and deployments. All can be kept.")
    private boolean maxLags;

    @Option(names = "--early-weights", description = "Makes an early end cost too, under earliness-tardiness.")
    private boolean earlyWeights;

    @Override
    void check(Faults faults) {
        checkRange(faults, "--projects", projects, 1, 10_000);
        checkRange(faults, "--staff", staff, Company.LEAST_STAFF, 10_000);
    }

    @Override
    String name(long ownSeed) {
        return "portfolio-" + projects + "-" + staff
                + (teams ? "-teams" : "")
                + (pools ? "-pools" : "")
                + (deadlines ? "-deadlines" : "")
                + (minLags ? "-min-lags" : "")
                + (maxLags ? "-max-lags" : "")
                + (earlyWeights ? "-early" : "")
                + "-" + ownSeed + ".json";
    }

    @Override
    String text(long ownSeed) {
        Random random = randomOf(ownSeed);
        // Projects arrive faster than the staff can do them, so that some must be late.
        int arrivalDays = Math.max(7, 20 * projects / staff);
        Roster roster = Company.roster(random, staff, 2 * arrivalDays, teams, pools);
        SoftwareProjects maker = new SoftwareProjects(random, pools, minLags, earlyWeights);
        Problem problem = new Problem(
                Company.START,
                ZoneOffset.UTC,
                earlyWeights ? Objective.EARLINESS_TARDINESS : Objective.TARDINESS,
                roster,
                IntStream.rangeClosed(1, projects)
                        .mapToObj(number -> maker.project("project" + number, arrivalDays))
                        .toList());
        return ProblemJson.write(
                deadlines || maxLags ? new HardDates(problem, random).add(deadlines, maxLags) : problem);
    }
}
