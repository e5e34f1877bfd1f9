package org.outward.language.editing.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.outward.common.FormulaFunction;
import org.outward.common.Spelling;
import org.outward.language.KnownColumn;
import org.outward.language.Program;
import org.outward.language.ast.Call;
import org.outward.language.ast.ColumnChoice;
import org.outward.language.ast.Comparison;
import org.outward.language.ast.DataSource;
import org.outward.language.ast.Statement;
import org.outward.language.ast.TextValue;
import org.outward.language.ast.Value;
import org.outward.language.editing.Mention;
import org.outward.language.editing.Span;
import org.outward.language.help.Help;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.syntax.ValueRole;

/** Finds what the pointer rests on: a declared name, a column, a data file, or else the statement. */
public record Hovers(Program program, DataExplainer data) {
    public Optional<Hover> at(int offset) {
        ScriptText text = ScriptText.of(program.script());
        List<Token> code = text.codeAt(offset);
        Optional<Token> touched = code.stream()
                .filter(token -> token.offset() <= offset && offset <= token.end())
                .max(Comparator.comparing((Token token) -> token.kind() != Token.Kind.SYMBOL));
        if (touched.isEmpty()) {
            return Optional.empty();
        }
        Span span = Span.between(touched.get().offset(), touched.get().end());
        Span statement =
                Span.between(code.get(0).offset(), code.get(code.size() - 1).end());
        return name(span)
                .map(explanation -> new Hover(span, explanation))
                .or(() -> Help.forLine(statement.in(text.text()))
                        .map(topic -> new Hover(statement, Explanations.statement(topic))));
    }

    private Optional<Explanation> name(Span span) {
        Optional<EObject> target = Mention.at(program.main(), span.offset())
                .filter(mention -> mention.span().equals(span))
                .map(Mention::target);
        Optional<Explanation> function = EcoreUtil2.getAllContentsOfType(program.script(), Call.class).stream()
                .filter(call -> ScriptText.firstToken(call).getOffset() == span.offset())
                .findFirst()
                .flatMap(call -> FormulaFunction.named(call.getFunction()))
                .map(Explanations::function);
        if (function.isPresent()) {
            return function;
        }
        if (target.isPresent()) {
            return Optional.of(Explanations.declaration(program, target.get()));
        }
        return EcoreUtil2.getAllContentsOfType(program.script(), Value.class).stream()
                .filter(value -> NodeModelUtils.getNode(value).getOffset() == span.offset())
                .findFirst()
                .flatMap(value -> value.eContainer() instanceof DataSource source && value.equals(source.getFile())
                        ? file(source)
                        : column(value));
    }

    private Optional<Explanation> file(DataSource source) {
        if (!(source.getFile() instanceof TextValue name)) {
            return Optional.empty();
        }
        // One file may be read in several ways, and the statement's own columns tell which is meant.
        return columnsAt(source).stream()
                .map(KnownColumn::file)
                .filter(Objects::nonNull)
                .filter(request -> request.written().equals(name.getText()))
                .findFirst()
                .map(data::file);
    }

    private Optional<Explanation> column(Value value) {
        boolean isText = value instanceof TextValue
                && value.eContainer().eContainer() instanceof Comparison test
                && value.eContainer().equals(test.getRight());
        if (isText || !ValueRole.columnMayStand(value)) {
            return Optional.empty();
        }
        String name = Spelling.fold(program.bindings().text(value));
        // In `A as B, B as C` the second B is the file's own, not the renamed A.
        boolean inFile = value.eContainer() instanceof ColumnChoice choice && value.equals(choice.getColumn());
        return columnsAt(value).stream()
                .filter(column -> Spelling.fold(inFile ? column.nameInFile() : column.name())
                        .equals(name))
                .findFirst()
                .map(data::column);
    }

    private List<KnownColumn> columnsAt(EObject node) {
        return program.columnsAt(EcoreUtil2.getContainerOfType(node, Statement.class));
    }
}
