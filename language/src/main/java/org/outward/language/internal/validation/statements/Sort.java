package org.outward.language.internal.validation.statements;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;

/**
 * What a formula gives.
 *
 * @param column the column, if it is just that
 * @param labels the texts that it may give; none if they are not known
 */
record Sort(Content type, @Nullable KnownColumn column, List<String> labels) {
    static final Sort UNKNOWN = of(Content.UNKNOWN);

    enum Content {
        NUMBER("numbers", "a number such as 0"),
        /** A number that names something, such as a year. */
        LABEL("numbers", "a number such as 0"),
        TEXT("text", "a text such as \"North\""),
        DATE("dates", "a date such as 2009-12-31"),
        CONDITION("a condition", "nothing"),
        /** After a fault, or where the columns are not known. It passes for anything. */
        UNKNOWN("", "");

        final String content;
        final String example;

        Content(String content, String example) {
            this.content = content;
            this.example = example;
        }

        boolean matches(Content other) {
            return this == UNKNOWN || other == UNKNOWN || content.equals(other.content);
        }
    }

    static Sort of(Content type) {
        return new Sort(type, null, List.of());
    }

    static Sort of(KnownColumn column) {
        Content type = switch (column.kind()) {
            case NUMBER -> Content.NUMBER;
            case ROW_NUMBER -> column.inUse() ? Content.NUMBER : Content.LABEL;
            case DATE -> Content.DATE;
            case TEXT -> Content.TEXT;
        };
        return new Sort(type, column, column.labels());
    }

    /** The labels of either; none if those of one are not known. */
    static List<String> union(List<String> one, List<String> other) {
        Map<String, String> byKey = new TreeMap<>();
        Stream.concat(one.stream(), other.stream()).forEach(label -> byKey.putIfAbsent(Spelling.fold(label), label));
        return one.isEmpty() || other.isEmpty() ? List.of() : List.copyOf(byKey.values());
    }

    DataCatalog.Kind kind() {
        return switch (type) {
            case LABEL -> DataCatalog.Kind.ROW_NUMBER;
            case TEXT -> DataCatalog.Kind.TEXT;
            case DATE -> DataCatalog.Kind.DATE;
            default -> DataCatalog.Kind.NUMBER;
        };
    }
}
