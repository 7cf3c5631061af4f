package io.staffplan.benchmark.simulation;

import io.staffplan.model.Person;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How people come by their next task. The defaults suit a company that plans nothing. */
interface Dispatch {

    /**
     * What the idle people start now.
     *
     * @param waiting the open tasks that nobody is working on, oldest first
     */
    Map<Person, Job> choose(List<Person> idle, List<Job> waiting, int now);

    default void fellSick(String person, LocalDate day) {}

    default void finished(Job job) {}

    /**
     * Something has happened in the engine. It is urgent if an order has started or a working day begun.
     *
     * @return whether any task may have got another assignee
     */
    default boolean react(int now, boolean urgent) {
        return false;
    }

    /** The minutes at which an idle person may find something to start, though nothing else happens. */
    default IntStream turns() {
        return IntStream.empty();
    }

    /** Called after the reaction to an order's start. */
    default void admitted(Order order, String instanceId) {}
}
