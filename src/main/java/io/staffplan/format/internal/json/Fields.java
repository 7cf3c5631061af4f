package io.staffplan.format.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.format.BadValueException;
import io.staffplan.format.internal.text.Text;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import io.staffplan.model.internal.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object. A field that cannot be read adds a fault and counts as absent, so that reading goes on
 * and finds the others. A field that nobody asked for is a fault too: that is how misspelt names are caught.
 */
public final class Fields {
    private final JsonNode node;
    private final Supplier<String> where;
    private final Faults faults;
    private final List<String> asked = new ArrayList<>();
    private int askedAndPresent;
    private boolean allowsOthers;

    private Fields(JsonNode node, Supplier<String> where, Faults faults) {
        this.node = node;
        this.where = where;
        this.faults = faults;
    }

    /**
     * Reads a whole document, such as {@code The roster}.
     *
     * @throws BadInputException with every fault that the reader met
     */
    public static <T> T read(String subject, JsonNode tree, Function<Fields, T> reader) {
        if (!tree.isObject()) {
            throw Text.refusal(subject, "is not a JSON object", "Put its fields between { and }.");
        }
        Faults faults = new Faults();
        T value = new Fields(tree, () -> "", faults).readBy(reader);
        faults.throwIfAny(subject);
        return value;
    }

    /** Refuses a later format at once, since its other faults would mislead. */
    public void requireKnownFormat(String subject) {
        text("$schema");
        int format = whole("format").orElse(Json.FORMAT);
        if (format != Json.FORMAT) {
            String fix = "This release reads format " + Json.FORMAT + ". Upgrade Staffplan, or correct the number.";
            throw new BadInputException(subject, List.of(new Fault("format", "" + format, "is not supported", fix)));
        }
    }

    /** Lets this object, and those read from it afterwards, have fields that nobody asks for. */
    public void allowOthers() {
        allowsOthers = true;
    }

    public Faults faults() {
        return faults;
    }

    public void fault(String name, Object value, String reason, String fix) {
        faults.add(where.get() + name, value, reason, fix);
    }

    public boolean has(String name) {
        return node.hasNonNull(name);
    }

    /** Adds a fault for each of these fields that is absent. */
    public Fields require(String... names) {
        for (String name : names) {
            if (!has(name)) {
                fault(name, "", "is missing", "Add it.");
            }
        }
        return this;
    }

    /** The required {@code id}, or a stand-in that causes no further faults. */
    public String id() {
        return require("id").text("id").orElseGet(where);
    }

    public Optional<String> text(String name) {
        JsonNode value = ask(name);
        return Optional.ofNullable(value == null ? null : textOf(name, value));
    }

    /** The field's text, through a reader that throws a {@link BadValueException}. */
    public <T> Optional<T> value(String name, Function<String, T> reader) {
        JsonNode value = ask(name);
        return Optional.ofNullable(value == null ? null : valueOf(name, value, reader));
    }

    public Optional<Double> number(String name) {
        return value(name, text -> Values.decimal(text).doubleValue());
    }

    public Optional<Integer> whole(String name) {
        return value(name, Values::whole);
    }

    public boolean flag(String name) {
        return value(name, text -> Values.oneOf(text, new Boolean[] {true, false}, String::valueOf))
                .orElse(false);
    }

    public List<String> texts(String name) {
        return values(name, Function.identity());
    }

    public <T> List<T> values(String name, Function<String, T> reader) {
        return elements(name, (element, index) -> valueOf(name, element, reader));
    }

    public <T> Optional<T> object(String name, Function<Fields, T> reader) {
        JsonNode value = ask(name);
        return Optional.ofNullable(value == null ? null : objectOf(name, value, () -> name + ".", reader));
    }

    /** A list of objects, each named in faults by its kind and its id or position. */
    public <T> List<T> objects(String name, String kind, Function<Fields, T> reader) {
        return elements(name, (element, index) -> objectOf(name, element, () -> label(kind, element, index), reader));
    }

    /** A list of objects, any of which may be given as text for short. */
    public <T> List<T> objectsOrTexts(String name, Function<Fields, T> reader, Function<String, T> shortForm) {
        return elements(
                name,
                (element, index) -> element.isObject()
                        ? objectOf(name, element, () -> label(name, element, index), reader)
                        : valueOf(name, element, shortForm));
    }

    /** An object whose field names are the user's own, such as skills, in the order of those names. */
    public <T> Map<String, T> map(String name, Function<String, T> reader) {
        return object(name, entries -> entries.all(reader)).orElse(Map.of());
    }

    private <T> Map<String, T> all(Function<String, T> reader) {
        allowOthers();
        Map<String, T> values = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            T value = valueOf(field.getKey(), field.getValue(), reader);
            if (value != null) {
                values.put(field.getKey(), value);
            }
        }
        return values;
    }

    private <T> T readBy(Function<Fields, T> reader) {
        T value = reader.apply(this);
        if (!allowsOthers && askedAndPresent < node.size()) {
            node.fieldNames().forEachRemaining(name -> {
                if (!asked.contains(name)) {
                    faults.unknown(where.get() + "field", name, "field", asked);
                }
            });
        }
        return value;
    }

    private @Nullable JsonNode ask(String name) {
        JsonNode value = node.get(name);
        if (value != null && !asked.contains(name)) {
            askedAndPresent++;
        }
        asked.add(name);
        return value == null || value.isNull() ? null : value;
    }

    private <T> List<T> elements(String name, BiFunction<JsonNode, Integer, @Nullable T> reader) {
        JsonNode list = ask(name);
        if (list == null) {
            return List.of();
        }
        if (!list.isArray()) {
            fault(name, Json.compact(list).replace("\"", ""), "is not a list", "Put it between [ and ].");
            return List.of();
        }
        List<T> values = new ArrayList<>(list.size());
        for (int index = 0; index < list.size(); index++) {
            T value = reader.apply(list.get(index), index);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }

    private @Nullable String textOf(String name, JsonNode value) {
        if (value.isContainerNode() || value.isNull()) {
            fault(name, Json.compact(value), "is not a single value", "Write one text or number.");
            return null;
        }
        return value.asText();
    }

    private <T> @Nullable T valueOf(String name, JsonNode value, Function<String, T> reader) {
        String text = textOf(name, value);
        try {
            return text == null ? null : reader.apply(text);
        } catch (BadValueException e) {
            faults.addAll(List.of(e.faultAt(where.get() + name)));
            return null;
        }
    }

    private <T> @Nullable T objectOf(String name, JsonNode value, Supplier<String> label, Function<Fields, T> reader) {
        if (!value.isObject()) {
            fault(name, Json.compact(value).replace("\"", ""), "is not an object", "Write its fields between { and }.");
            return null;
        }
        Fields inner = new Fields(value, () -> where.get() + label.get(), faults);
        inner.allowsOthers = allowsOthers;
        return inner.readBy(reader);
    }

    private static String label(String kind, JsonNode element, int index) {
        return kind
                + (element.hasNonNull("id") ? " \"" + element.get("id").asText() + "\", " : " " + (index + 1) + ", ");
    }
}
