package org.outward.language.internal.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;

/**
 * Links a tree at once, and leaves nothing in it for a reading thread to initialise. A name that refers to nothing may
 * be a column, so it gets null and is judged by the checks.
 */
public final class Linker {
    private Linker() {}

    public static void link(EObject node) {
        EReference reference = Names.crossReference(node);
        INode name = Names.token(node, reference);
        if (reference != null && name != null) {
            node.eSet(reference, Names.find(node, reference, name.getText()));
        }
        // EMF creates each list when it is first asked for.
        for (EReference feature : node.eClass().getEAllContainments()) {
            node.eGet(feature);
        }
        node.eContents().forEach(Linker::link);
    }
}
