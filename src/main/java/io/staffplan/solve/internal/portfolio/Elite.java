package io.staffplan.solve.internal.portfolio;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Score;
import java.util.List;
import java.util.TreeMap;

/** The best few timetables of all threads, one for each score. */
final class Elite {
    private static final int SIZE = 4;

    private final TreeMap<Score, Timetable> members = new TreeMap<>();

    /** Nobody may change the timetable afterwards. */
    synchronized void add(Timetable table, Score score) {
        members.put(score, table);
        if (members.size() > SIZE) {
            members.pollLastEntry();
        }
    }

    synchronized Timetable best() {
        return members.firstEntry().getValue();
    }

    synchronized Score bestScore() {
        return members.firstKey();
    }

    /** Two members, which differ if there are two. */
    synchronized List<Timetable> parents(Dice dice) {
        List<Timetable> all = List.copyOf(members.values());
        int one = dice.below(all.size());
        return List.of(all.get(one), all.get((one + 1 + dice.below(Math.max(1, all.size() - 1))) % all.size()));
    }
}
