package org.outward.report.internal.kind;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Basis;

/**
 * The fields of a JSON object, in order. A value is a string, boolean, number or date, other fields, or a list of
 * these.
 */
public final class Fields {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** One number for each of the data's columns. */
    public static Fields byColumn(Basis basis, IntToDoubleFunction value) {
        Fields fields = new Fields();
        for (int c = 0; c < basis.columns().size(); c++) {
            fields.put(basis.columns().get(c), value.applyAsDouble(c));
        }
        return fields;
    }

    /** Null stands for a field that does not apply, which is left out. */
    public Fields put(String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value);
        }
        return this;
    }

    public Fields putAll(Fields more) {
        values.putAll(more.values);
        return this;
    }

    /** Those of the values that are numbers. */
    public Map<String, Number> numbers() {
        Map<String, Number> numbers = new LinkedHashMap<>();
        values.forEach((name, value) -> numbers.compute(name, (key, none) -> value instanceof Number n ? n : null));
        return numbers;
    }

    public Map<String, Object> values() {
        return values;
    }
}
