package org.outward.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Argument;
import org.outward.language.ast.NameValue;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Run;
import org.outward.language.ast.Variable;
import org.outward.language.internal.scoping.Names;
import org.outward.language.internal.syntax.ScriptText;

/**
 * A place where a recipe or variable is named.
 *
 * @param node the declaration or reference
 * @param target the declaration, or null if the name refers to none
 */
record Mention(
        Source source, Span span, EObject node, @Nullable EObject target) {
    /** All of a script's mentions, in the order of its text. */
    static List<Mention> in(Source source) {
        List<Mention> mentions = new ArrayList<>();
        source.script().eAllContents().forEachRemaining(node -> of(source, node).ifPresent(mentions::add));
        mentions.sort(Comparator.comparingInt(mention -> mention.span.offset()));
        return mentions;
    }

    static Optional<Mention> at(Source source, int offset) {
        return in(source).stream()
                .filter(mention -> mention.span.touches(offset))
                .findFirst();
    }

    static Optional<Mention> of(Source source, EObject node) {
        if (node instanceof Recipe || node instanceof Parameter) {
            return mention(source, ScriptText.token(node, 1), node, node);
        } else if (node instanceof Variable) {
            return mention(source, ScriptText.token(node, 0), node, node);
        } else if (node instanceof NameValue name) {
            return mention(source, Names.reference(name), node, name.getTarget());
        } else if (node instanceof Run run) {
            return mention(source, Names.reference(run), node, run.getRecipe());
        } else if (node instanceof Argument argument && Names.isNamed(argument)) {
            return mention(source, Names.reference(argument), node, argument.getParameter());
        }
        return Optional.empty();
    }

    private static Optional<Mention> mention(Source source, INode token, EObject node, @Nullable EObject target) {
        Span span = new Span(token.getOffset(), token.getLength());
        return Optional.of(new Mention(source, span, node, target));
    }

    /** Where the name is declared. */
    Optional<Mention> declaration(Program program) {
        return target == null ? Optional.empty() : of(program.sourceOf(target), target);
    }

    boolean isDeclaration() {
        return node.equals(target);
    }

    String name() {
        return span.in(source.text());
    }
}
