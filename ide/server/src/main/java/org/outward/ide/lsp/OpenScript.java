package org.outward.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.outward.language.editing.Edit;

/**
 * A script that the editor has open.
 *
 * @param uri as the editor spells it
 */
record OpenScript(String uri, Path path, int version, String text, Positions positions) {
    OpenScript(String uri, Path path, int version, String text) {
        this(uri, path, version, text, new Positions(text));
    }

    OpenScript changed(int newVersion, TextDocumentContentChangeEvent change) {
        String changed = change.getRange() == null
                ? change.getText()
                : Edit.apply(text, List.of(new Edit(positions.span(change.getRange()), change.getText())));
        return new OpenScript(uri, path, newVersion, changed);
    }
}
