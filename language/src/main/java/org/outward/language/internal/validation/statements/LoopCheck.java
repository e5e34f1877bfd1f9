package org.outward.language.internal.validation.statements;

import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.outward.language.Constant;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.ast.AppendData;
import org.outward.language.ast.Block;
import org.outward.language.ast.BrokenLine;
import org.outward.language.ast.ForEach;
import org.outward.language.ast.NameValue;
import org.outward.language.ast.Statement;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.Trait;
import org.outward.language.internal.validation.reporting.Words;

/** Warns of a {@code for each} whose passes would all give the figure of the whole data, each under its own label. */
record LoopCheck(ForEach loop, Values values, DataState data) {
    void check() {
        Constant first = values.any(loop.getItems().get(0)).orElse(null);
        if (first == null
                || values.unknown().mayBeDeclared(name())
                || EcoreUtil2.getAllContentsOfType(loop, Statement.class).stream()
                        .allMatch(Block.class::isInstance)) {
            return;
        }
        Optional<KnownColumn> column = Optional.of(first)
                .filter(item -> item.kind() == Constant.Kind.COLUMN)
                .flatMap(item -> data.find(item.text()));
        boolean used = EcoreUtil2.getAllContentsOfType(loop, NameValue.class).stream()
                .anyMatch(value -> loop.getVariable().equals(value.getTarget())
                        && !(value.eContainer() instanceof Statement statement && Trait.REPORT_TEXT.marks(statement)));
        if (loop.getBody().stream().anyMatch(AppendData.class::isInstance)
                && loop.getBody().stream().allMatch(Trait.DATA_STEP::marks)) {
            values.reporter()
                    .warning(
                            "append-in-block",
                            loop,
                            "What a block does to the data ends at its `end`, so these rows are not kept.",
                            "Write one `append data` line for each file, outside any block.");
        } else if (loop.getItems().size() == 1) {
            column.filter(known -> !used || known.kind() != DataCatalog.Kind.NUMBER)
                    .ifPresent(this::warnOfWholeColumn);
        } else if (!used
                && EcoreUtil2.getAllContentsOfType(loop, BrokenLine.class).isEmpty()) {
            values.reporter()
                    .warning(
                            "unused-variable",
                            loop.getVariable(),
                            "No line of this block uses " + Words.code(name())
                                    + ", so every pass gives the same figures under another label.",
                            mend(first, column.isPresent()));
        }
    }

    private void warnOfWholeColumn(KnownColumn column) {
        String written = Literals.column(column.name());
        values.reporter()
                .warning(
                        "whole-column",
                        loop.getItems().get(0),
                        "This block runs once, with " + Words.code(name()) + " standing for the whole column "
                                + Words.code(written) + ", and not for each of its values.",
                        "For that, write: group by " + written);
    }

    private String mend(Constant item, boolean isColumn) {
        if (isColumn) {
            return "Start the block with: use columns " + name();
        }
        if (item.text().matches("(1[89]|20)\\d\\d(-.*)?") && !data.surelyLacksDates()) {
            return "Start the block with: keep rows from " + name() + " to " + name();
        }
        if (item.kind() == Constant.Kind.NUMBER && item.number() > 0 && item.number() < 1) {
            return "Use it in place of a share, as in: measure rho tail " + name();
        }
        DataCatalog.Kind label =
                item.kind() == Constant.Kind.NUMBER ? DataCatalog.Kind.ROW_NUMBER : DataCatalog.Kind.TEXT;
        String column = data.list().stream()
                .filter(known -> known.kind() == label)
                .map(known -> Literals.column(known.name()))
                .findFirst()
                .orElse("COLUMN");
        return "Use it in a line such as: keep rows where " + column + " = " + name();
    }

    private String name() {
        return loop.getVariable().getName();
    }
}
