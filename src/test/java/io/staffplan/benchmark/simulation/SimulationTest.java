package io.staffplan.benchmark.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Simulation.Setup ONE_DAY = new Simulation.Setup(1, 100, 480, null, null);

    @Test
    void theWorldIsLoadedTo85PercentAndThreePercentSick() {
        World world = new World(7, 8 * 365);
        double work = world.orders.stream()
                .filter(world::counts)
                .flatMap(order -> order.actualWork().values().stream())
                .mapToDouble(minutes -> minutes)
                .sum();
        double present = world.hours.values().stream()
                .mapToInt(hours -> hours.workedUntil(world.countedUntil))
                .sum();
        double rostered = world.roster.staff().stream()
                .mapToInt(person -> world.timeline.workingTime(person).workedUntil(world.countedUntil))
                .sum();

        assertThat(work / present).isBetween(0.79, 0.91);
        assertThat(1 - present / rostered).isBetween(0.027, 0.033);
    }

    @Test
    void theSameProjectsAreDeliveredWithThePluginAndWithout() {
        Tally queues = Simulation.run(1, Simulation.GROUP_QUEUES, ONE_DAY);
        Tally planned = Simulation.run(1, Simulation.DEFAULT_POLICY, ONE_DAY);

        assertThat(queues.forecast()).isZero();
        assertThat(planned.projects()).isPositive().isEqualTo(queues.projects()).isEqualTo(planned.forecast());
    }
}
