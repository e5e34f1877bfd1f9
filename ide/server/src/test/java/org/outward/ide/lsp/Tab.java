package org.outward.ide.lsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.server.Document;

/** One open script of an {@link Editor}. Positions are worked out by Xtext's class, not by the server's own. */
final class Tab {
    final String uri;
    final TextDocumentIdentifier id;
    final TextDocumentService service;

    private final Editor editor;
    private String text;
    private Position cursor;
    private int version;

    Tab(Editor editor, String uri, String marked) {
        this.editor = editor;
        this.uri = uri;
        this.id = new TextDocumentIdentifier(uri);
        this.service = editor.server.getTextDocumentService();
        take(marked);
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "outward", version, text)));
    }

    private void take(String marked) {
        text = marked.replace("¦", "");
        cursor = new Document(0, text).getPosition(Math.max(0, marked.indexOf('¦')));
        version = editor.nextVersion();
    }

    String text() {
        return text;
    }

    /** Replaces the whole text. */
    Tab show(String marked) {
        take(marked);
        return send(new TextDocumentContentChangeEvent(text));
    }

    /** Types within a line, as an incremental change. */
    Tab type(String letters) {
        Range at = new Range(cursor, cursor);
        int offset = new Document(0, text).getOffSet(cursor);
        take(text.substring(0, offset) + letters + "¦" + text.substring(offset));
        return send(new TextDocumentContentChangeEvent(at, letters));
    }

    private Tab send(TextDocumentContentChangeEvent change) {
        service.didChange(
                new DidChangeTextDocumentParams(new VersionedTextDocumentIdentifier(uri, version), List.of(change)));
        return this;
    }

    void close() {
        service.didClose(new DidCloseTextDocumentParams(id));
    }

    /** The first diagnostics for the present text that meet a condition. */
    List<Diagnostic> diagnostics(Predicate<List<Diagnostic>> condition) {
        return editor.await(
                uri, params -> Objects.equals(params.getVersion(), version) && condition.test(params.getDiagnostics()));
    }

    /** Waits for diagnostics with just these codes. */
    List<Diagnostic> awaitCodes(String... codes) {
        return diagnostics(found ->
                found.stream().map(each -> each.getCode().getLeft()).toList().equals(List.of(codes)));
    }

    List<CompletionItem> complete() {
        return Editor.answer(service.completion(new CompletionParams(id, cursor)))
                .getRight()
                .getItems();
    }

    List<String> labels() {
        return complete().stream().map(CompletionItem::getLabel).toList();
    }

    CompletionItem item(String label) {
        return complete().stream()
                .filter(item -> item.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** The text as it would be after a proposal, with any snippet marks left in. */
    String accepting(String label) {
        return after(List.of(item(label).getTextEdit().getLeft()));
    }

    String hover() {
        Hover hover = Editor.answer(service.hover(new HoverParams(id, cursor)));
        return hover == null ? "" : hover.getContents().getRight().getValue();
    }

    List<Location> definition() {
        return List.copyOf(Editor.answer(service.definition(new DefinitionParams(id, cursor)))
                .getLeft());
    }

    List<Location> references() {
        return List.copyOf(
                Editor.answer(service.references(new ReferenceParams(id, cursor, new ReferenceContext(true)))));
    }

    List<DocumentHighlight> highlights() {
        return List.copyOf(Editor.answer(service.documentHighlight(new DocumentHighlightParams(id, cursor))));
    }

    Range prepareRename() {
        return Editor.answer(service.prepareRename(new PrepareRenameParams(id, cursor)))
                .getFirst();
    }

    Map<String, List<TextEdit>> rename(String name) {
        return Editor.answer(service.rename(new RenameParams(id, cursor, name))).getChanges();
    }

    String after(List<? extends TextEdit> edits) {
        return edited(text, edits);
    }

    static String edited(String text, List<? extends TextEdit> edits) {
        List<TextEdit> lastFirst = new ArrayList<>(edits);
        Collections.reverse(lastFirst);
        return new Document(0, text).applyChanges(lastFirst).getContents();
    }

    String at(Range range) {
        return new Document(0, text).getSubstring(range);
    }
}
