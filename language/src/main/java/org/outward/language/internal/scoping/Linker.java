package org.outward.language.internal.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.outward.language.ast.Argument;
import org.outward.language.ast.AstPackage.Literals;
import org.outward.language.ast.NameValue;
import org.outward.language.ast.Run;

/** Links a tree at once, where an editor links lazily, and leaves nothing in it for a reading thread to initialise. */
public final class Linker {
    private Linker() {}

    public static void link(EObject node) {
        if (node instanceof NameValue name) {
            name.eSet(
                    Literals.NAME_VALUE__TARGET,
                    Names.variable(name, Names.reference(name).getText()));
        } else if (node instanceof Run run) {
            run.eSet(
                    Literals.RUN__RECIPE, Names.recipe(run, Names.reference(run).getText()));
        } else if (node instanceof Argument argument && Names.isNamed(argument)) {
            argument.eSet(
                    Literals.ARGUMENT__PARAMETER,
                    Names.recipeParameter(
                            (Run) argument.eContainer(),
                            Names.reference(argument).getText()));
        }
        // EMF creates each list when it is first asked for.
        for (EReference feature : node.eClass().getEAllContainments()) {
            node.eGet(feature);
        }
        node.eContents().forEach(Linker::link);
    }
}
