package org.outward.eclipse.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.outward.language.editing.Colour;
import org.outward.language.editing.Colours;
import org.outward.language.editing.Span;

/** Finds a word from its line alone, which is quick enough for the UI thread. */
final class Words {
    private Words() {}

    /** The word that holds an offset, or else the one that ends there. */
    static Optional<Colour> at(IDocument document, int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            return Colours.of(document.get(line.getOffset(), line.getLength())).stream()
                    .filter(word -> word.kind() != Colour.Kind.OPERATOR)
                    .map(word -> new Colour(
                            new Span(
                                    line.getOffset() + word.span().offset(),
                                    word.span().length()),
                            word.kind()))
                    .filter(word -> word.span().touches(offset))
                    .reduce((first, second) -> second);
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }
}
