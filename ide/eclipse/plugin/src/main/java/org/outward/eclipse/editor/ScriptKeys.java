package org.outward.eclipse.editor;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.outward.eclipse.Editors;

/** Turns the plug-in's keys on while a script's editor is active, and leaves them to others the rest of the time. */
final class ScriptKeys extends Expression {
    private static final AtomicBoolean INSTALLED = new AtomicBoolean();

    static void install() {
        if (!INSTALLED.getAndSet(true)) {
            PlatformUI.getWorkbench()
                    .getService(IContextService.class)
                    .activateContext("org.outward.eclipse.editing", new ScriptKeys());
        }
    }

    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
        return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_PART_NAME) instanceof IWorkbenchPart part
                && Editors.ofScript(part).isPresent());
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
        info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
    }
}
