package io.staffplan.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Picks a person for a new crew so that all rivals differ: list colouring, by backtracking where need be. */
final class CrewColouring {
    /** List colouring is NP-hard. Real projects need a few steps; past this many, the rules count as contradictory. */
    private static final int MOST_STEPS = 1_000_000;

    private final Crew newcomer;
    private final Set<Crew> replaced;
    private final Map<Crew, Integer> choice = new HashMap<>();
    private int steps;

    private CrewColouring(Crew newcomer, Set<Crew> replaced) {
        this.newcomer = newcomer;
        this.replaced = replaced;
    }

    /** The people for the newcomer and for the crews that have to change; empty if there is no such choice. */
    static Map<Crew, Integer> colour(Crew newcomer, Set<Crew> replaced) {
        if (!Collections.disjoint(newcomer.rivals, replaced)) {
            return Map.of();
        }
        for (int person : newcomer.people) {
            if (newcomer.rivals.stream().noneMatch(rival -> rival.witness == person)) {
                return Map.of(newcomer, person);
            }
        }
        CrewColouring colouring = new CrewColouring(newcomer, replaced);
        return colouring.extend(colouring.component(), 0) ? colouring.choice : Map.of();
    }

    private List<Crew> component() {
        List<Crew> reached = new ArrayList<>(List.of(newcomer));
        Set<Crew> seen = new HashSet<>(reached);
        for (int next = 0; next < reached.size(); next++) {
            rivalsOf(reached.get(next)).filter(seen::add).forEach(reached::add);
        }
        reached.sort(Comparator.comparingInt(crew -> crew.people.length));
        return reached;
    }

    private boolean extend(List<Crew> crews, int next) {
        if (next == crews.size()) {
            return true;
        }
        Crew crew = crews.get(next);
        for (int person : crew.people) {
            if (++steps < MOST_STEPS && rivalsOf(crew).noneMatch(rival -> choice.getOrDefault(rival, -1) == person)) {
                choice.put(crew, person);
                if (extend(crews, next + 1)) {
                    return true;
                }
                choice.remove(crew);
            }
        }
        return false;
    }

    private Stream<Crew> rivalsOf(Crew crew) {
        Stream<Crew> staying = crew.rivals.stream().filter(rival -> !replaced.contains(rival));
        return newcomer.rivals.contains(crew) ? Stream.concat(staying, Stream.of(newcomer)) : staying;
    }
}
