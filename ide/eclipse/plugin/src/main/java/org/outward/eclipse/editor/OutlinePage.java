package org.outward.eclipse.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Editors;
import org.outward.language.editing.OutlineItem;

/** The script's statements as a tree, as the last check found them. A click selects the statement. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final Consumer<IDocument> onCheck = this::show;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new Items());
        tree.setLabelProvider(LabelProvider.createTextProvider(item -> ((OutlineItem) item).name()));
        tree.setAutoExpandLevel(TreeViewer.ALL_LEVELS);
        OpenScript.addListener(onCheck);
        show(Editors.documentOf(editor));
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (event.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
            editor.selectAndReveal(item.head().offset(), item.head().length());
        }
    }

    @Override
    public void dispose() {
        OpenScript.removeListener(onCheck);
        super.dispose();
    }

    private void show(IDocument checked) {
        if (getControl().isDisposed()
                || editor.getDocumentProvider() == null
                || checked != Editors.documentOf(editor)) {
            return;
        }
        OpenScript.of(checked).ifPresent(script -> {
            // A selection that outlived the new input would move the caret while the user types.
            getTreeViewer().getTree().deselectAll();
            getTreeViewer().setInput(script.findings().outline());
        });
    }

    private static final class Items implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object items) {
            return ((List<?>) items).toArray();
        }

        @Override
        public Object[] getChildren(Object item) {
            return ((OutlineItem) item).children().toArray();
        }

        @Override
        public boolean hasChildren(Object item) {
            return !((OutlineItem) item).children().isEmpty();
        }

        @Override
        public @Nullable Object getParent(Object item) {
            return null;
        }
    }
}
