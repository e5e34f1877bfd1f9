package org.outward.interpreter.internal.statement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.outward.data.ColumnChoice;
import org.outward.data.ColumnInfo;
import org.outward.data.ColumnKind;
import org.outward.data.ColumnNames;
import org.outward.data.Table;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.interpreter.internal.run.Fault;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.DataRequest;

/**
 * A file of further rows, whose columns are matched with the data's by name: by position, two swapped columns would give
 * wrong figures unseen.
 *
 * @param asLoaded whether the file is like the loaded one, so that a name from before {@code as} comes first
 */
record NewRows(DataRequest request, DataFrame data, boolean asLoaded, Step step) {
    /** The file's column for one of the data's, which may have its name from before {@code as}. */
    Optional<ColumnInfo> find(String name) {
        Optional<ColumnInfo> original = data.fields().stream()
                .filter(field -> field.isNamed(ColumnNames.key(name)))
                .findFirst()
                .filter(this::isUnmistakable)
                .flatMap(field -> offered(field.column().name()));
        return asLoaded && request.columns().isEmpty()
                ? original.or(() -> offered(name))
                : offered(name).or(() -> original);
    }

    boolean isDated() {
        return step.read(request).dateColumn().isPresent();
    }

    /** The rows, with those of these columns in use that hold numbers. */
    Table read(Collection<String> names) {
        List<ColumnChoice> wanted = new ArrayList<>();
        for (String name : names) {
            ColumnInfo column = find(name)
                    .orElseThrow(() -> new Fault(
                            "score-columns",
                            "The new rows have no column `" + name + "`.",
                            "They need the columns " + String.join(", ", names)
                                    + ". If the file names them otherwise, add an option such as: columns Other as "
                                    + ColumnNames.inScript(name)));
            // A column without any value cannot be chosen, but it is there to be appended.
            boolean empty = asLoaded && column.kind() == ColumnKind.EMPTY;
            if (column.kind().isNumeric()
                    || (!empty && data.used().stream().anyMatch(field -> field.isNamed(ColumnNames.key(name))))) {
                wanted.add(new ColumnChoice(column.name(), name));
            }
        }
        return request.columns().isEmpty()
                ? DataStatements.read(request, wanted, step)
                : DataStatements.read(request, DataStatements.choices(request), step)
                        .use(wanted);
    }

    /** Joined files, and the columns of {@code spread}, may share the name that they had. */
    private boolean isUnmistakable(DataField field) {
        return data.used().stream()
                .noneMatch(other -> !other.equals(field)
                        && ColumnNames.key(other.column().name())
                                .equals(ColumnNames.key(field.column().name())));
    }

    /** With {@code columns}, only the chosen numbers are on offer. */
    private Optional<ColumnInfo> offered(String name) {
        Stream<ColumnInfo> chosen = request.columns().stream()
                .map(choice ->
                        new ColumnInfo(Objects.requireNonNullElse(choice.alias(), choice.name()), ColumnKind.NUMBER));
        Stream<ColumnInfo> others = step.read(request).columns().stream()
                .filter(column -> request.columns().isEmpty() || column.kind() != ColumnKind.NUMBER);
        return Stream.concat(chosen, others)
                .filter(column -> ColumnNames.key(column.name()).equals(ColumnNames.key(name)))
                .findFirst();
    }
}
