package org.outward.language.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Variable;
import org.outward.language.internal.scoping.Names;

/**
 * A place where a recipe or variable is named.
 *
 * @param node the declaration or reference
 * @param target the declaration, or null if the name refers to none
 */
public record Mention(
        Source source, Span span, EObject node, @Nullable EObject target) {
    /** All of a script's mentions, in the order of its text. */
    public static List<Mention> in(Source source) {
        List<Mention> mentions = new ArrayList<>();
        source.script().eAllContents().forEachRemaining(node -> of(source, node).ifPresent(mentions::add));
        mentions.sort(Comparator.comparingInt(mention -> mention.span.offset()));
        return mentions;
    }

    public static Optional<Mention> at(Source source, int offset) {
        return in(source).stream()
                .filter(mention -> mention.span.touches(offset))
                .findFirst();
    }

    public static Optional<Mention> of(Source source, EObject node) {
        boolean declares = node instanceof Recipe || node instanceof Variable;
        EStructuralFeature feature =
                declares ? node.eClass().getEStructuralFeature("name") : Names.crossReference(node);
        INode token = Names.token(node, feature);
        if (token == null) {
            return Optional.empty();
        }
        Span span = new Span(token.getOffset(), token.getLength());
        return Optional.of(new Mention(source, span, node, declares ? node : (EObject) node.eGet(feature)));
    }

    /** Where the name is declared. */
    public Optional<Mention> declaration(Program program) {
        return target == null ? Optional.empty() : of(program.sourceOf(target), target);
    }

    public boolean isDeclaration() {
        return node.equals(target);
    }

    public String name() {
        return span.in(source.text());
    }
}
