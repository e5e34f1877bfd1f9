package org.outward.report.internal.kind;

import java.util.List;
import org.outward.report.internal.Numbers;

/**
 * Something that the script chose for a figure. Figures with equal parameters estimate the same thing in the same way.
 *
 * @param name its field in results.json
 * @param heading what a table or a label calls it
 * @param text its value for a reader
 */
public record Parameter(String name, Object value, String heading, String text) {
    /** One that a reader sees just as a program does. */
    public static Parameter of(String name, Object value) {
        return new Parameter(name, value, name, value.toString());
    }

    /** A probability, called p. */
    public static Parameter share(double p) {
        return new Parameter("p", p, "p", Numbers.percent(p));
    }

    public static Fields fields(List<Parameter> parameters) {
        Fields fields = new Fields();
        parameters.forEach(parameter -> fields.put(parameter.name, parameter.value));
        return fields;
    }
}
