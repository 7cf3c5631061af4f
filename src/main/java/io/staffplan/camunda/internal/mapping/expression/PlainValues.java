package io.staffplan.camunda.internal.mapping.expression;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.util.Base64;
import java.util.Optional;
import org.camunda.bpm.engine.variable.Variables.SerializationDataFormats;
import org.camunda.bpm.engine.variable.value.PrimitiveValue;
import org.camunda.bpm.engine.variable.value.SerializableValue;
import org.camunda.bpm.engine.variable.value.TypedValue;
import org.jspecify.annotations.Nullable;

/** Decodes the engine's variables without loading a class of the user's, whose code would run in the process. */
public final class PlainValues {

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final ObjectInputFilter JDK_VALUES_ONLY = ObjectInputFilter.Config.createFilter(
            "maxdepth=20;maxarray=1000000;java.lang.*;java.util.*;java.time.*;java.math.*;!*");

    private PlainValues() {}

    public static Optional<Object> of(TypedValue value) {
        if (value instanceof SerializableValue serializable && serializable.getValueSerialized() != null) {
            return decode(serializable.getSerializationDataFormat(), serializable.getValueSerialized());
        }
        return value instanceof PrimitiveValue<?> ? Optional.ofNullable(value.getValue()) : Optional.empty();
    }

    /** A value as typed on a command line. */
    public static Object ofJsonOrText(String text) {
        return decode(SerializationDataFormats.JSON.getName(), text).orElse(text);
    }

    static Optional<Object> decode(@Nullable String format, String serialized) {
        try {
            if (SerializationDataFormats.JSON.getName().equals(format)) {
                return Optional.ofNullable(JSON.readValue(serialized, Object.class));
            }
            if (SerializationDataFormats.JAVA.getName().equals(format)) {
                return Optional.ofNullable(deserialize(Base64.getMimeDecoder().decode(serialized)));
            }
            return Optional.empty();
        } catch (IOException | ClassNotFoundException | IllegalArgumentException notPlain) {
            return Optional.empty();
        }
    }

    private static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(JDK_VALUES_ONLY);
            return in.readObject();
        }
    }
}
