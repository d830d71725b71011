package io.semidev.reports.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists and plain values as ASCII JSON; a number that is not finite becomes null. It uses Jackson's
 * streaming layer alone, because data binding would add a third to the start-up of a solve.
 */
public final class Json {
    private Json() {}

    /** Indented, with fields in each map's own order and a final line break. */
    public static String pretty(Object value) {
        return write(value, true) + "\n";
    }

    /** A value that is written without a decimal point if it is whole. */
    public static Number plain(double value) {
        if (value == (double) (long) value) {
            return (long) value;
        }
        return value;
    }

    static String compactSorted(Object value) {
        return write(value, false);
    }

    /** The layout of every JSON file that people may read, the same on every platform. */
    public static DefaultPrettyPrinter layout() {
        return new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    }

    private static String write(Object value, boolean pretty) {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            if (pretty) {
                json.setPrettyPrinter(layout());
            }
            write(value, !pretty, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, boolean sorted, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : (sorted ? new TreeMap<>(map) : map).entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(field.getValue(), sorted, json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, sorted, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
        }
    }
}
