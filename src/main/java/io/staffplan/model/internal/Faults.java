package io.staffplan.model.internal;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Gathers the faults of one input, so that the user hears of them all at once. */
public final class Faults {
    private static final int MOST_CHOICES_LISTED = 12;

    private final Set<Fault> found = new LinkedHashSet<>();

    public void add(String name, Object value, String reason, String fix) {
        found.add(new Fault(name, value.toString(), reason, fix));
    }

    public void addAll(Collection<Fault> faults) {
        found.addAll(faults);
    }

    /** Reports a name that is not among the known ones, and suggests the nearest. */
    public void unknown(String name, String value, String kind, Collection<String> known) {
        add(name, value, "is not a known " + kind, suggestion(value, kind, known));
    }

    public List<Fault> list() {
        return List.copyOf(found);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public void throwIfAny(String subject) {
        if (!found.isEmpty()) {
            throw new BadInputException(subject, list());
        }
    }

    private static String suggestion(String value, String kind, Collection<String> known) {
        Optional<String> nearest = Spelling.nearest(value, known);
        if (nearest.isPresent()) {
            return "Did you mean \"" + nearest.get() + "\"?";
        }
        if (known.isEmpty() || known.size() > MOST_CHOICES_LISTED) {
            return "Correct the name, or add that " + kind + ".";
        }
        return "Use one of: " + String.join(", ", new TreeSet<>(known)) + ".";
    }
}
