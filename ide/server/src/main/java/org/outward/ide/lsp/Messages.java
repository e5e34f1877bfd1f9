package org.outward.ide.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.outward.language.editing.Colour;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Fold;
import org.outward.language.editing.OutlineItem;
import org.outward.language.editing.Span;
import org.outward.language.editing.assist.Explanation;
import org.outward.language.editing.assist.Proposal;

/** Puts the services' answers in the protocol's terms. */
final class Messages {
    /** The protocol's token types, in the order of {@link #COLOURS}. */
    static final List<String> TOKEN_TYPES = List.of(
            "keyword", "number", "string", "comment", "operator", "property", "parameter", "function", "variable");

    private static final List<Colour.Kind> COLOURS = List.of(
            Colour.Kind.KEYWORD,
            Colour.Kind.NUMBER,
            Colour.Kind.STRING,
            Colour.Kind.COMMENT,
            Colour.Kind.OPERATOR,
            Colour.Kind.COLUMN,
            Colour.Kind.PARAMETER,
            Colour.Kind.RECIPE,
            Colour.Kind.NAME);

    private Messages() {}

    static Diagnostic diagnostic(org.outward.ide.analysis.Diagnostic found, Positions positions, OpenScripts scripts) {
        DiagnosticSeverity severity = found.error() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        Diagnostic diagnostic =
                new Diagnostic(positions.range(found.span()), found.message(), severity, "outward", found.code());
        if (!found.related().isEmpty()) {
            diagnostic.setRelatedInformation(found.related().stream()
                    .map(related ->
                            new DiagnosticRelatedInformation(scripts.location(related.place()), related.message()))
                    .toList());
        }
        return diagnostic;
    }

    static MarkupContent markup(Explanation explanation, boolean markdown) {
        return markdown
                ? new MarkupContent(MarkupKind.MARKDOWN, explanation.markdown())
                : new MarkupContent(MarkupKind.PLAINTEXT, explanation.plainText());
    }

    static CompletionItem item(Proposal proposal, int rank, Positions positions, ClientTraits client) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(
                switch (proposal.kind()) {
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case SNIPPET -> CompletionItemKind.Snippet;
                    case COLUMN -> CompletionItemKind.Field;
                    case FILE -> CompletionItemKind.File;
                    case FOLDER -> CompletionItemKind.Folder;
                    case RECIPE -> CompletionItemKind.Function;
                    case PARAMETER -> CompletionItemKind.Variable;
                });
        item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
        Explanation help = proposal.help();
        if (help != null) {
            item.setDocumentation(markup(help, client.markdownInCompletion()));
        }
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        Edit edit = proposal.edit();
        // The editor filters by all that is typed of the replaced text, quotation mark and folders included.
        item.setFilterText(
                switch (proposal.kind()) {
                    case COLUMN, FILE, FOLDER -> edit.text();
                    default -> proposal.label();
                });
        if (client.snippets() && !proposal.fields().isEmpty()) {
            // The editor indents a snippet's later lines itself.
            String snippet = snippet(proposal)
                    .replace("\n" + positions.indent(edit.span().offset()), "\n");
            edit = new Edit(edit.span(), snippet);
            item.setInsertTextFormat(InsertTextFormat.Snippet);
        } else if (edit.text().contains("\n")) {
            item.setInsertTextMode(InsertTextMode.AsIs);
        }
        item.setTextEdit(Either.forLeft(positions.edit(edit)));
        return item;
    }

    private static String snippet(Proposal proposal) {
        String text = proposal.edit().text();
        List<Span> fields = proposal.fields();
        StringBuilder snippet = new StringBuilder();
        int copied = 0;
        for (Span field :
                fields.stream().sorted(Comparator.comparingInt(Span::offset)).toList()) {
            int number = fields.indexOf(field) + 1;
            snippet.append(escape(text.substring(copied, field.offset())));
            if (field.length() > 0) {
                snippet.append("${" + number + ":" + escape(text.substring(field.offset(), field.end())) + "}");
            } else {
                // An empty last field is where the snippet ends.
                snippet.append("${" + (number == fields.size() ? 0 : number) + "}");
            }
            copied = field.end();
        }
        return snippet + escape(text.substring(copied));
    }

    private static String escape(String text) {
        return text.replaceAll("[$}\\\\]", "\\\\$0");
    }

    static DocumentSymbol symbol(OutlineItem item, Positions positions) {
        SymbolKind kind = switch (item.kind()) {
            case DATA -> SymbolKind.Array;
            case SETTING -> SymbolKind.Property;
            case RESULT -> SymbolKind.Number;
            case TEXT -> SymbolKind.String;
            case BLOCK -> SymbolKind.Namespace;
            case RECIPE -> SymbolKind.Function;
            case PARAMETER -> SymbolKind.Constant;
            case IMPORT -> SymbolKind.Module;
            case RUN -> SymbolKind.Event;
        };
        DocumentSymbol symbol =
                new DocumentSymbol(item.name(), kind, positions.range(item.whole()), positions.range(item.head()));
        symbol.setChildren(
                item.children().stream().map(child -> symbol(child, positions)).toList());
        return symbol;
    }

    /** A folded block still shows its {@code end}. */
    static FoldingRange fold(Fold fold) {
        FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - (fold.comment() ? 1 : 2));
        range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
        return range;
    }

    /** Five numbers a token, with its place given from the token before. */
    static SemanticTokens tokens(List<Colour> colours, Positions positions) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Colour colour : colours) {
            Position start = positions.position(colour.span().offset());
            int lines = start.getLine() - last.getLine();
            int characters = start.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
            data.addAll(List.of(lines, characters, colour.span().length(), COLOURS.indexOf(colour.kind()), 0));
            last = start;
        }
        return new SemanticTokens(data);
    }

    static CodeLens runLens(String uri, int line) {
        Position start = new Position(line - 1, 0);
        return new CodeLens(
                new Range(start, start), new Command("Run to here", "outward.runToLine", List.of(uri, line)), null);
    }
}
