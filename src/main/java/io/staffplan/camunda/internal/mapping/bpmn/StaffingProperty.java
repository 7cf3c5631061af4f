package io.staffplan.camunda.internal.mapping.bpmn;

import java.util.Optional;
import java.util.stream.Stream;

/** The {@code camunda:property} entries that planning reads. */
public enum StaffingProperty {
    WORK("work", Place.USER_TASK),
    SKILL("skill", Place.USER_TASK),
    POOL("pool", Place.USER_TASK),
    SAME_AS("sameAs", Place.USER_TASK),
    NOT_SAME_AS("notSameAs", Place.USER_TASK),
    MIN_LAG("minLag", Place.USER_TASK),
    MAX_LAG("maxLag", Place.USER_TASK),
    WAIT("wait", Place.OTHER_STEP),
    PROBABILITY("probability", Place.SEQUENCE_FLOW);

    static final String PREFIX = "staffing.";

    /** The kind of element that a property belongs on. */
    public enum Place {
        USER_TASK("a user task"),
        OTHER_STEP("a step other than a user task"),
        SEQUENCE_FLOW("a sequence flow");

        final String inWords;

        Place(String inWords) {
            this.inWords = inWords;
        }
    }

    private final String key;
    private final Place place;

    StaffingProperty(String name, Place place) {
        key = PREFIX + name;
        this.place = place;
    }

    /** The name in a model, such as {@code staffing.work}. */
    public String key() {
        return key;
    }

    public Place place() {
        return place;
    }

    static Optional<StaffingProperty> withKey(String key) {
        return Stream.of(values()).filter(property -> property.key.equals(key)).findFirst();
    }
}
