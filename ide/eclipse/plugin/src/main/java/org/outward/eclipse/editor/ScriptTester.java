package org.outward.eclipse.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.outward.eclipse.ScriptFiles;

/** Lets plugin.xml ask whether an editor shows a script. Eclipse's own tests know only the workspace's files. */
public final class ScriptTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorInput input && ScriptFiles.isScript(input.getName());
    }
}
