package org.outward.ide.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/** What the editor at the other end said it can do. */
record ClientTraits(boolean snippets, boolean markdownInHover, boolean markdownInCompletion, boolean runLenses) {
    static final ClientTraits PLAIN = new ClientTraits(false, false, false, false);

    static ClientTraits of(InitializeParams params) {
        Optional<TextDocumentClientCapabilities> document =
                Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
        Optional<CompletionItemCapabilities> item = document.map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem);
        return new ClientTraits(
                item.map(CompletionItemCapabilities::getSnippetSupport).orElse(false),
                hasMarkdown(document.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)),
                hasMarkdown(item.map(CompletionItemCapabilities::getDocumentationFormat)),
                params.getInitializationOptions() instanceof JsonObject options
                        && new JsonPrimitive(true).equals(options.get("runLenses")));
    }

    private static boolean hasMarkdown(Optional<List<String>> formats) {
        return formats.orElse(List.of()).contains(MarkupKind.MARKDOWN);
    }
}
