package org.outward.language.internal.scoping;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.jspecify.annotations.Nullable;
import org.outward.language.ast.Argument;
import org.outward.language.ast.AstPackage.Literals;
import org.outward.language.ast.NameValue;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Variable;
import org.outward.language.internal.syntax.ScriptText;

/** Where names stand in the text, and what the scope provider says of them. */
public final class Names {
    private static final IScopeProvider SCOPES = new OutwardScopeProvider();

    private Names() {}

    /** The token by which a name value, run or named argument refers to something. */
    public static INode reference(EObject node) {
        return Objects.requireNonNull(token(node, crossReference(node)));
    }

    public static boolean isNamed(Argument argument) {
        return token(argument, Literals.ARGUMENT__PARAMETER) != null;
    }

    /** The token that gives a feature its value, or null if it has none. */
    public static @Nullable INode token(EObject node, @Nullable EStructuralFeature feature) {
        // The commonest case by far is a single token, and the search by feature is slow.
        if (node instanceof NameValue) {
            return ScriptText.firstToken(node);
        }
        return feature == null ? null : Iterables.getFirst(NodeModelUtils.findNodesForFeature(node, feature), null);
    }

    /** No rule has more than one. */
    public static @Nullable EReference crossReference(EObject node) {
        return node.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment())
                .findFirst()
                .orElse(null);
    }

    /** All variables known at a node, nearest first. */
    public static List<Variable> variables(EObject place) {
        return known(place, Literals.NAME_VALUE__TARGET, Variable.class);
    }

    public static List<Recipe> recipes(EObject place) {
        return known(place, Literals.RUN__RECIPE, Recipe.class);
    }

    public static @Nullable Recipe recipe(EObject place, String name) {
        return (Recipe) find(place, Literals.RUN__RECIPE, name);
    }

    static @Nullable EObject find(EObject place, EReference reference, String name) {
        IEObjectDescription found = SCOPES.getScope(place, reference).getSingleElement(QualifiedName.create(name));
        return found == null ? null : found.getEObjectOrProxy();
    }

    private static <T> List<T> known(EObject place, EReference reference, Class<T> type) {
        return Streams.stream(SCOPES.getScope(place, reference).getAllElements())
                .map(description -> type.cast(description.getEObjectOrProxy()))
                .toList();
    }
}
