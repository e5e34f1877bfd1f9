package org.outward.report.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;

/** Writes fields as indented JSON. */
final class Json {
    private Json() {}

    static String of(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonWriter out = new JsonWriter(text)) {
            out.setIndent("  ");
            write(fields, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(Object value, JsonWriter out) throws IOException {
        if (value instanceof Fields fields) {
            out.beginObject();
            for (Map.Entry<String, Object> field : fields.values().entrySet()) {
                write(field.getValue(), out.name(field.getKey()));
            }
            out.endObject();
        } else if (value instanceof Iterable<?> items) {
            out.beginArray();
            for (Object item : items) {
                write(item, out);
            }
            out.endArray();
        } else if (value instanceof Number number) {
            out.jsonValue(Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "null");
        } else if (value instanceof Boolean truth) {
            out.value(truth);
        } else {
            out.value(value.toString());
        }
    }
}
