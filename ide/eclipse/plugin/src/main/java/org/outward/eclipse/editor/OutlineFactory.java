package org.outward.eclipse.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Editors;

/** Gives a script's editor its page in the Outline view. */
public final class OutlineFactory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof IWorkbenchPart part && type == IContentOutlinePage.class
                ? Editors.ofScript(part).map(OutlinePage::new).map(type::cast).orElse(null)
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
