package org.outward.eclipse.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.OutwardPlugin;
import org.outward.eclipse.ScriptFiles;

/** Says what the statement or column under the mouse means. */
public final class HoverHelp implements ITextHover, ITextHoverExtension {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Words.at(viewer.getDocument(), offset)
                .map(word -> new Region(word.span().offset(), word.span().length()))
                .orElse(new Region(offset, 0));
    }

    /** The mouse asks on a background thread. The key for a tooltip asks on the UI thread, which must not wait. */
    @Override
    @SuppressWarnings("deprecation") // The Generic Editor still calls it, and its successor needs no more than this.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        if (Display.getCurrent() != null) {
            return null;
        }
        return ScriptFiles.draftOf(viewer.getDocument())
                .filter(draft -> region.getOffset() <= draft.text().length())
                .flatMap(draft -> OutwardPlugin.get().services().hover(draft, region.getOffset()))
                .map(hover -> HelpText.of(hover.explanation()))
                .orElse(null);
    }

    /** This control renders simple HTML as styled text, with no browser. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, false);
    }
}
