package org.outward.eclipse.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Background;
import org.outward.eclipse.Editors;
import org.outward.eclipse.OutwardPlugin;
import org.outward.eclipse.ScriptFiles;
import org.outward.ide.analysis.Place;
import org.outward.language.editing.Colour;
import org.outward.language.editing.Span;

/** Makes a link of each name and file name. Where it leads is looked up in a job, once it is followed. */
public final class Declarations extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        IDocument document = viewer.getDocument();
        if (OpenScript.of(document).isEmpty()) {
            return null;
        }
        return Words.at(document, region.getOffset())
                .filter(word -> word.kind() == Colour.Kind.NAME || word.kind() == Colour.Kind.STRING)
                .map(word -> new IHyperlink[] {new Link(document, word.span())})
                .orElse(null);
    }

    private void show(Optional<Place> declaration) {
        if (declaration.isPresent()) {
            Span span = declaration.get().span();
            Editors.open(declaration.get().file())
                    .ifPresent(editor -> editor.selectAndReveal(span.offset(), span.length()));
            return;
        }
        Optional.ofNullable(getAdapter(ITextEditor.class))
                .map(editor -> editor.getAdapter(IEditorStatusLine.class))
                .ifPresent(line -> line.setMessage(false, "This is not declared in a script.", null));
    }

    private final class Link implements IHyperlink {
        private final IDocument document;
        private final Span word;

        Link(IDocument document, Span word) {
            this.document = document;
            this.word = word;
        }

        @Override
        public void open() {
            ScriptFiles.draftOf(document)
                    .ifPresent(draft -> Background.compute(
                            "Finding a declaration",
                            () -> OutwardPlugin.get().services().definition(draft, word.offset()),
                            Declarations.this::show));
        }

        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(word.offset(), word.length());
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public @Nullable String getTypeLabel() {
            return null;
        }
    }
}
