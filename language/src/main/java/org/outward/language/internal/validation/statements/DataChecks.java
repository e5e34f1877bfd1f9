package org.outward.language.internal.validation.statements;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.outward.common.SizeLimits;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.ast.BrokenBlock;
import org.outward.language.ast.BrokenLine;
import org.outward.language.ast.FillMissing;
import org.outward.language.ast.JoinData;
import org.outward.language.ast.KeepDates;
import org.outward.language.ast.KeepWhere;
import org.outward.language.ast.LoadData;
import org.outward.language.ast.Simulate;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Transform;
import org.outward.language.ast.TransformVolatility;
import org.outward.language.ast.UseColumns;
import org.outward.language.ast.Value;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.syntax.Trait;
import org.outward.language.internal.validation.reporting.Words;

/** Checks the statements that load and prepare data, and works out what data they leave. */
public final class DataChecks extends StatementChecks {
    @Check
    void load(LoadData statement) {
        visit().after = read(statement.getSource());
    }

    @Check
    void join(JoinData statement) {
        DataState data = data();
        DataState added = read(statement.getSource());
        Value key = statement.getSource().getKey();
        if (key == null) {
            String lookUp = "Or match the rows by a column, as in `by Region`.";
            columns().requireDates(statement, "Joining a second file", lookUp);
            new ColumnCheck(values(), added)
                    .requireDates(statement.getSource().getFile(), "A file that is joined", lookUp);
        } else {
            columns().key(key);
            KnownColumn theirs = new ColumnCheck(values(), added).key(key).column();
            added = added.with(added.list().stream()
                    .filter(column -> !column.equals(theirs))
                    .toList());
        }
        Optional<KnownColumn> clash = added.inUse()
                .filter(column ->
                        data.find(column.name()).filter(KnownColumn::inUse).isPresent())
                .findFirst();
        if (clash.isPresent() && data.dimension() > 0 && added.dimension() > 0) {
            String name = Literals.column(clash.get().name());
            reporter()
                    .error(
                            "duplicate-column",
                            statement,
                            "Both files have a column " + Words.code(name) + " in use.",
                            "Choose the columns to add and rename them, as in "
                                    + Words.code("columns " + name + " as Second") + ".");
        }
        List<KnownColumn> all = Stream.of(data.inUse(), added.inUse(), data.list().stream(), added.list().stream())
                .flatMap(columns -> columns)
                .toList();
        boolean counted = clash.isEmpty() && data.dimension() > 0 && added.dimension() > 0;
        visit().after = DataState.of(
                all,
                data.complete() && added.complete(),
                data.dated(),
                counted ? data.dimension() + added.dimension() : 0);
    }

    @Check
    void simulate(Simulate statement) {
        values().law(statement.getLaw());
        Optional<Long> dimension = values().whole(statement.getDimension(), "The dimension", 1, SizeLimits.DIMENSION);
        values().whole(statement.getRows(), "The number of rows", 1, SizeLimits.ROWS);
        List<KnownColumn> columns = IntStream.rangeClosed(
                        1, dimension.orElse(0L).intValue())
                .mapToObj(i -> KnownColumn.made("X" + i, DataCatalog.Kind.NUMBER, text(statement)))
                .toList();
        visit().after = DataState.of(columns, dimension.isPresent(), false, columns.size());
    }

    @Check
    void use(UseColumns use) {
        visit().after = columns().choose(use.getColumns());
    }

    @Check
    void keepWhere(KeepWhere keep) {
        new FormulaCheck(values(), data()).condition(keep.getCondition());
    }

    @Check
    void keepDates(KeepDates keep) {
        period(keep, keep.getFrom(), keep.getTo(), "Keeping a period");
    }

    @Check
    void fill(FillMissing fill) {
        values().number(fill.getNumber(), "What fills the cells");
        fill.getColumns().forEach(columns()::analysable);
    }

    @Check
    void transform(Transform transform) {
        values().number(transform.getShift(), "What is added");
    }

    @Check
    void volatility(TransformVolatility transform) {
        values().share(
                        transform.getDecay(),
                        "The decay",
                        "0.94",
                        decay -> decay < 0.5,
                        "The forecast keeps only %s of its last value, so the latest row decides it nearly alone.");
    }

    /** Assumes that a broken line did whatever spares the lines below it an error. */
    @Check
    void broken(Statement statement) {
        if (statement instanceof BrokenLine || statement instanceof BrokenBlock) {
            List<Token> code = ScriptText.of(statement)
                    .codeAt(reporter().program().locate(statement).offset());
            boolean harmless = code.get(0).kind() == Token.Kind.KEYWORD
                    ? !Trait.CHANGES_COLUMNS.marksFirstWord(code.get(0).spelling())
                    : Trait.UNMISTAKABLE.marksFirstWord(Lines.likelyFirstWord(code));
            visit().after = harmless ? data() : data().uncertain();
        }
    }
}
