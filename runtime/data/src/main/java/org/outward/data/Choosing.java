package org.outward.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which columns are analysed. */
final class Choosing {
    private Choosing() {}

    static Outcome fromFile(Path file, Contents contents, List<ColumnChoice> choices) {
        if (contents.dates() != null) {
            contents.dates().requireSound();
        }
        List<Field> all = contents.columns().stream()
                .map(column -> Field.of(column.name(), column))
                .toList();
        Origin origin = new Origin(file, contents.lines(), null);
        Frame frame = new Frame(contents.lines().length, List.of(origin), List.of(), all, contents.dates());
        if (!choices.isEmpty()) {
            return Outcome.silent(choose(frame, choices));
        }
        List<ColumnChoice> numbers = all.stream()
                .filter(field -> field.column().kind() == ColumnKind.NUMBER)
                .map(field -> ColumnChoice.of(field.name()))
                .toList();
        if (numbers.isEmpty()) {
            throw Fault.in(
                    file,
                    "there is no column of numbers to analyse. It has " + describe(contents.columns()) + ".",
                    "Check that this is the right file. If its columns were split wrongly, add an option such as"
                            + " separator \";\" or header 3.");
        }
        String dateName = contents.dates() == null ? "" : contents.dates().name();
        List<Column> leftOut = contents.columns().stream()
                .filter(column -> column.kind() != ColumnKind.NUMBER
                        && !(column.kind() == ColumnKind.DATE && column.name().equals(dateName)))
                .toList();
        List<String> notes =
                leftOut.isEmpty() ? List.of() : List.of("Left out of the analysis: " + describe(leftOut) + ".");
        return new Outcome(choose(frame, numbers), notes, List.of());
    }

    static Frame choose(Frame frame, List<ColumnChoice> choices) {
        if (choices.isEmpty()) {
            throw new IllegalArgumentException("At least one column must be chosen");
        }
        List<Field> used = new ArrayList<>();
        List<Field> others = new ArrayList<>(frame.used());
        others.addAll(frame.others());
        Set<String> taken = new HashSet<>();
        for (ColumnChoice choice : choices) {
            Field field = frame.find(choice.name());
            requireUsable(frame, field);
            String name = Objects.requireNonNullElse(choice.alias(), field.name());
            if (!taken.add(ColumnNames.key(name))) {
                throw new DataException(
                        "Two of the chosen columns are called " + ColumnNames.inScript(name) + ".",
                        "Choose each column once, and give each its own name.");
            }
            used.add(new Field(name, field.origin(), field.column(), field.transformed(), field.transforms()));
            if (field.isNamed(ColumnNames.key(name))) {
                others.remove(field);
            }
        }
        return frame.withFields(used, others);
    }

    private static void requireUsable(Frame frame, Field field) {
        String name = ColumnNames.inScript(field.name());
        ColumnKind kind = field.column().kind();
        if (!kind.isNumeric()) {
            List<String> numbers = Stream.concat(frame.used().stream(), frame.others().stream())
                    .filter(other -> other.column().kind() == ColumnKind.NUMBER)
                    .map(Field::name)
                    .toList();
            throw new DataException(
                    "The column " + name + " holds " + content(kind) + ", and only numbers can be analysed.",
                    numbers.isEmpty()
                            ? "The file has no column of numbers."
                            : "Choose among " + ColumnNames.list(numbers) + ".",
                    frame.originOf(field).file(),
                    0);
        }
        field.column().requireSound();
        boolean transformedAlike = frame.used().isEmpty()
                || frame.used().stream().anyMatch(other -> other.transforms().equals(field.transforms()));
        if (!transformedAlike) {
            throw new DataException(
                    "The column " + name + " was not in use when the data was transformed.",
                    "Move this line above the transform.");
        }
    }

    private static String describe(List<Column> columns) {
        return Words.list(columns.stream()
                .map(column -> ColumnNames.inScript(column.name()) + " (" + content(column.kind()) + ")")
                .toList());
    }

    private static String content(ColumnKind kind) {
        return switch (kind) {
            case NUMBER -> "numbers";
            case DATE -> "dates";
            case TEXT -> "text";
            case ROW_NUMBER -> "row numbers";
            case LABEL -> "labels, not amounts";
            case EMPTY -> "no values";
        };
    }
}
