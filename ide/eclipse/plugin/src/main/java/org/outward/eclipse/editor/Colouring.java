package org.outward.eclipse.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Editors;
import org.outward.language.editing.Colour;
import org.outward.language.editing.Colours;

/** Colours the lines that changed. A line's colours depend on that line alone, and need no parse. */
public final class Colouring extends PresentationReconciler {
    @Override
    public void install(ITextViewer viewer) {
        LinePainter painter = new LinePainter(viewer);
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
    }

    private static @Nullable Color colourOf(Colour.Kind kind, boolean dark) {
        return switch (kind) {
            case KEYWORD -> dark ? new Color(86, 180, 233) : new Color(0, 70, 190);
            case STRING -> dark ? new Color(230, 159, 0) : new Color(168, 68, 0);
            case NUMBER -> dark ? new Color(94, 211, 168) : new Color(0, 115, 84);
            case COMMENT -> dark ? new Color(150, 156, 162) : new Color(106, 115, 125);
            case NAME, COLUMN, PARAMETER, RECIPE -> dark ? new Color(224, 160, 210) : new Color(123, 45, 142);
            case OPERATOR -> null;
        };
    }

    /** Inherits the rule that an edit damages whole lines. */
    private static final class LinePainter extends DefaultDamagerRepairer {
        private final ITextViewer viewer;

        LinePainter(ITextViewer viewer) {
            super(new RuleBasedScanner());
            this.viewer = viewer;
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            int end = damage.getOffset() + damage.getLength();
            try {
                int start =
                        fDocument.getLineInformationOfOffset(damage.getOffset()).getOffset();
                int lastLine = fDocument.getLineOfOffset(end);
                String lines = fDocument.get(
                        start, fDocument.getLineOffset(lastLine) + fDocument.getLineLength(lastLine) - start);
                boolean dark = Editors.isDark(viewer.getTextWidget());
                presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
                for (Colour colour : Colours.of(lines)) {
                    int from =
                            Math.max(damage.getOffset(), start + colour.span().offset());
                    int to = Math.min(end, start + colour.span().end());
                    if (from < to) {
                        presentation.addStyleRange(
                                new StyleRange(from, to - from, colourOf(colour.kind(), dark), null));
                    }
                }
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
