package io.staffplan.model.internal;

import io.staffplan.model.Pool;
import io.staffplan.model.Roster;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;

/** Checks that nobody, and no member of a pool, holds more tasks at once than they can. */
final class Occupancy {
    private record Holder(String name, boolean isPoolMember, int capacity) {}

    private Occupancy() {}

    static void check(Roster roster, Collection<Slot> slots, List<String> errors) {
        Map<String, Integer> poolSizes = roster.pools().stream().collect(Collectors.toMap(Pool::id, Pool::size));
        Map<Holder, List<Slot>> held = new LinkedHashMap<>();
        for (Slot slot : slots) {
            hold(held, new Holder(slot.person().id(), false, slot.person().capacity()), slot);
            String pool = slot.task().pool();
            Integer member = slot.operator();
            if (pool != null && (member == null || member < 0 || member >= poolSizes.getOrDefault(pool, 0))) {
                errors.add(slot.key() + ": needs an operator from pool " + pool + ", and has "
                        + (member == null ? "none" : member) + ".");
            } else if (pool != null) {
                hold(held, new Holder(pool + " #" + member, true, 1), slot);
            }
        }
        held.forEach((holder, own) -> checkHolder(holder, own, errors));
    }

    private static void hold(Map<Holder, List<Slot>> held, Holder holder, Slot slot) {
        if (slot.end() > slot.start()) {
            held.computeIfAbsent(holder, key -> new ArrayList<>()).add(slot);
        }
    }

    private static void checkHolder(Holder holder, List<Slot> slots, List<String> errors) {
        slots.sort(Comparator.comparingInt(Slot::start));
        PriorityQueue<Slot> running = new PriorityQueue<>(Comparator.comparingInt(Slot::end));
        for (Slot slot : slots) {
            while (!running.isEmpty() && running.element().end() <= slot.start()) {
                running.remove();
            }
            if (running.size() >= holder.capacity()) {
                errors.add(holder.name() + ": is double-booked with "
                        + running.element().key() + " and " + slot.key() + ".");
            }
            running.add(slot);
        }
    }
}
