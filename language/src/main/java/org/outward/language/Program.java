package org.outward.language;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outward.language.ast.Script;

/**
 * A checked script with all that it imports. It may be run if it has no errors.
 *
 * @param sources the main script first
 * @param bindings those for the top level of the main script
 */
public record Program(List<Source> sources, Bindings bindings, List<Problem> problems) {
    public Program {
        sources = List.copyOf(sources);
        problems = List.copyOf(problems);
    }

    public Source main() {
        return sources.get(0);
    }

    public Script script() {
        return main().script();
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The script that holds a node. */
    public Source sourceOf(EObject node) {
        EObject root = EcoreUtil.getRootContainer(node);
        for (Source source : sources) {
            if (source.script().equals(root)) {
                return source;
            }
        }
        throw new IllegalArgumentException("This node belongs to another program");
    }

    /** Where a node stands. Of a block, that is its first line. */
    public Location locate(EObject node) {
        return sourceOf(node).locate(node);
    }
}
