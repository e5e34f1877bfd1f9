package org.outward.language.internal.scoping;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.language.ast.Block;
import org.outward.language.ast.Import;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Script;
import org.outward.language.ast.Statement;
import org.outward.language.internal.Limits;

/** An index of what one script declares and imports. It is kept with the tree. */
public final class Declarations extends AdapterImpl {
    private final Map<EObject, Map<String, Parameter>> parameters = new HashMap<>();
    private final Map<String, Recipe> recipes = new LinkedHashMap<>();
    private final Map<EObject, Integer> order = new HashMap<>();
    private final List<Import> imports = new ArrayList<>();
    private final Map<String, ScriptSet.Outcome> outcomes = new HashMap<>();

    private final Script script;
    private final List<Script> closure = new ArrayList<>();

    private Declarations(Script script) {
        this.script = script;
        index(script, script.getStatements());
        script.eAdapters().add(this);
    }

    /** The index of the script that holds a node. */
    public static Declarations of(EObject node) {
        Script script = (Script) EcoreUtil.getRootContainer(node);
        Declarations known = Iterables.getFirst(Iterables.filter(script.eAdapters(), Declarations.class), null);
        return known == null ? new Declarations(script) : known;
    }

    /** Recipes and imports count wherever they stand, so that a misplaced one is a single fault. */
    private void index(EObject owner, List<Statement> statements) {
        for (Statement statement : statements) {
            order.put(statement, order.size());
            if (statement instanceof Parameter parameter) {
                parameters
                        .computeIfAbsent(owner, key -> new LinkedHashMap<>())
                        .putIfAbsent(Spelling.fold(parameter.getName()), parameter);
            } else if (statement instanceof Import imported) {
                imports.add(imported);
            } else if (statement instanceof Recipe recipe) {
                recipes.putIfAbsent(Spelling.fold(recipe.getName()), recipe);
            }
            if (statement instanceof Block block) {
                index(block, block.getBody());
            }
        }
    }

    /** The parameters declared directly in a script or block. */
    public Collection<Parameter> parameters(EObject owner) {
        return parameters.getOrDefault(owner, Map.of()).values();
    }

    public @Nullable Parameter parameter(EObject owner, String name) {
        return parameters.getOrDefault(owner, Map.of()).get(Spelling.fold(name));
    }

    public Collection<Recipe> recipes() {
        return recipes.values();
    }

    public @Nullable Recipe recipe(String name) {
        return recipes.get(Spelling.fold(name));
    }

    public List<Import> imports() {
        return imports;
    }

    public ScriptSet.Outcome outcome(Import statement) {
        if (outcomes.size() > Limits.IMPORTED_FILES && !outcomes.containsKey(statement.getPath())) {
            return new ScriptSet.Outcome(null, "A script can import at most " + Limits.IMPORTED_FILES + " others.");
        }
        return outcomes.computeIfAbsent(
                statement.getPath(), path -> ((ScriptSet) script.eResource().getResourceSet()).load(statement));
    }

    /** The script itself, then all that it imports, directly or not, nearest first. Stops just past the limit. */
    public List<Script> closure() {
        if (closure.isEmpty()) {
            closure.add(script);
            for (int i = 0; i < closure.size(); i++) {
                Declarations reached = of(closure.get(i));
                for (int j = 0; j < reached.imports.size() && closure.size() <= Limits.IMPORTED_FILES + 1; j++) {
                    Script imported = reached.outcome(reached.imports.get(j)).script();
                    if (imported != null && !closure.contains(imported)) {
                        closure.add(imported);
                    }
                }
            }
        }
        return closure;
    }

    boolean precedes(EObject statement, EObject other) {
        return order.getOrDefault(statement, 0) < order.getOrDefault(other, 0);
    }
}
