package io.staffplan.format.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.text.Text;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text to trees and back. It uses Jackson's streams alone, since starting a mapper takes longer than most files do. */
public final class Json {
    /** The version of the file formats. */
    public static final int FORMAT = 1;

    public static final int DEEPEST_NESTING = 32;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory STREAMS = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    /** Whether the text begins as JSON does, or with one of its comments. */
    public static boolean isJson(String text) {
        return Stream.of("{", "[", "//", "/*").anyMatch(text.stripLeading()::startsWith);
    }

    /** Reads a file's bytes, in any encoding that {@link Text#decode} knows. */
    public static JsonNode parse(String subject, byte[] bytes) {
        return parse(subject, Text.decode(subject, bytes));
    }

    /** Refuses bad syntax, a field given twice and deep nesting, with the line and the column. */
    public static JsonNode parse(String subject, String text) {
        try (JsonParser parser = STREAMS.createParser(text)) {
            if (parser.nextToken() == null) {
                throw Text.refusal(subject, "is empty", "Check that it was saved.");
            }
            JsonNode tree = read(parser, 1);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "More text follows the end");
            }
            return tree;
        } catch (JsonProcessingException e) {
            throw new BadInputException(subject, List.of(faultOf(e)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The tree on one line. */
    public static String compact(JsonNode tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = STREAMS.createGenerator(text)) {
            write(tree, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The tree for people and for diffs: one line for each task or person. */
    public static String pretty(JsonNode tree) {
        StringBuilder text = new StringBuilder();
        layOut(tree, "\n", text);
        return text.append('\n').toString();
    }

    /** A number that is written without a fraction where it has none. */
    public static JsonNode number(double value) {
        if (value == (int) value) {
            return NODES.numberNode((int) value);
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < Long.MAX_VALUE;
        return whole ? NODES.numberNode((long) value) : NODES.numberNode(value);
    }

    /** Puts the value's text, unless it is null. */
    public static void putText(ObjectNode node, String name, @Nullable Object value) {
        if (value != null) {
            node.put(name, value.toString());
        }
    }

    /** Puts the values' texts, unless there are none. */
    public static void putTexts(ObjectNode node, String name, List<?> values) {
        putTrees(node, name, values, value -> NODES.textNode(value.toString()));
    }

    /** Puts the values' trees, unless there are none. */
    public static <T> void putTrees(ObjectNode node, String name, List<T> values, Function<T, JsonNode> tree) {
        if (!values.isEmpty()) {
            node.set(name, array(values, tree));
        }
    }

    public static <T> ArrayNode array(List<T> values, Function<T, JsonNode> tree) {
        ArrayNode array = NODES.arrayNode(values.size());
        values.forEach(value -> array.add(tree.apply(value)));
        return array;
    }

    private static JsonNode read(JsonParser parser, int depth) throws IOException {
        if (depth > DEEPEST_NESTING) {
            throw new JsonParseException(parser, "It is nested deeper than the limit of " + DEEPEST_NESTING);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(parser, depth);
            case START_ARRAY -> readArray(parser, depth);
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                switch (parser.getNumberType()) {
                    case INT -> NODES.numberNode(parser.getIntValue());
                    case LONG -> NODES.numberNode(parser.getLongValue());
                    default -> NODES.numberNode(parser.getBigIntegerValue());
                };
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private static JsonNode readObject(JsonParser parser, int depth) throws IOException {
        ObjectNode object = object();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (object.has(name)) {
                throw new JsonParseException(parser, "The field \"" + name + "\" is given twice");
            }
            parser.nextToken();
            object.set(name, read(parser, depth + 1));
        }
        return object;
    }

    private static JsonNode readArray(JsonParser parser, int depth) throws IOException {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(read(parser, depth + 1));
        }
        return array;
    }

    private static Fault faultOf(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        // Jackson's messages end in hints for programmers.
        String cause = e.getOriginalMessage()
                .replaceFirst(
                        "(?s)( \\((start marker|for \\w+ starting) at|: enable `|, from `| \\(not recognized).*", "");
        return new Fault(
                at == null ? "file" : "line " + at.getLineNr() + ", column " + at.getColumnNr(),
                "",
                "is not valid JSON. " + cause,
                "Correct the text at or before that place.");
    }

    private static void write(JsonNode node, JsonGenerator out) throws IOException {
        switch (node.getNodeType()) {
            case OBJECT -> {
                out.writeStartObject();
                for (Map.Entry<String, JsonNode> field : node.properties()) {
                    out.writeFieldName(field.getKey());
                    write(field.getValue(), out);
                }
                out.writeEndObject();
            }
            case ARRAY -> {
                out.writeStartArray();
                for (JsonNode element : node) {
                    write(element, out);
                }
                out.writeEndArray();
            }
            case NUMBER -> out.writeNumber(node.asText());
            case BOOLEAN -> out.writeBoolean(node.booleanValue());
            case NULL, MISSING -> out.writeNull();
            default -> out.writeString(node.asText());
        }
    }

    private static void layOut(JsonNode node, String newLine, StringBuilder text) {
        boolean isTop = newLine.length() == 1;
        boolean spread =
                node.isObject() ? isTop || node.has("tasks") : node.path(0).isObject();
        if (!spread) {
            text.append(compact(node));
            return;
        }
        String inner = newLine + "  ";
        String before = "";
        text.append(node.isObject() ? '{' : '[');
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            text.append(before)
                    .append(inner)
                    .append(compact(NODES.textNode(field.getKey())))
                    .append(": ");
            layOut(field.getValue(), inner, text);
            before = ",";
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            layOut(node.get(i), inner, text.append(i == 0 ? "" : ",").append(inner));
        }
        text.append(newLine).append(node.isObject() ? '}' : ']');
    }
}
