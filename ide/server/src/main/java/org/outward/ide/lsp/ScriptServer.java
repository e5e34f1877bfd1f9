package org.outward.ide.lsp;

import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.outward.ide.EditorServices;
import org.outward.ide.analysis.Draft;
import org.outward.ide.references.RenameException;
import org.outward.language.editing.Edit;
import org.outward.language.editing.assist.Proposal;
import org.outward.language.loading.Scripts;

/** Xtext's language server, with each of its services answered by {@link EditorServices}. */
final class ScriptServer extends LanguageServerImpl implements AutoCloseable {
    /** A request about one open script. */
    private record Asked(OpenScript script, Draft draft, Positions positions) {
        int offset(TextDocumentPositionParams params) {
            return positions.offset(params.getPosition());
        }
    }

    private final EditorServices services = new EditorServices();
    private final OpenScripts scripts;
    private final DiagnosticsPublisher diagnostics;
    private volatile ClientTraits traits = ClientTraits.PLAIN;

    @Inject
    ScriptServer(OpenScripts scripts) {
        this.scripts = scripts;
        this.diagnostics = new DiagnosticsPublisher(services, scripts, this::getLanguageClient);
        services.addListener(diagnostics::outdated);
    }

    /** The standard methods. Xtext would look for more among the language's default services, which it does not have. */
    @Override
    public Map<String, JsonRpcMethod> supportedMethods() {
        return ServiceEndpoints.getSupportedMethods(getClass());
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        traits = ClientTraits.of(params);
        return Capabilities.of(params, traits);
    }

    /** Answers after the requests that came before. */
    @Override
    public CompletableFuture<Object> shutdown() {
        return super.shutdown().thenCompose(unused -> getRequestManager().runRead(cancel -> null));
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // Editors send this unasked, and the server keeps no trace.
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        // The server reports no progress.
    }

    @Override
    protected Buildable toBuildable(DidOpenTextDocumentParams params) {
        scripts.open(params.getTextDocument());
        diagnostics.changed(params.getTextDocument().getUri());
        return Buildable.NO_BUILD;
    }

    @Override
    protected Buildable toBuildable(DidChangeTextDocumentParams params) {
        scripts.change(params);
        diagnostics.changed(params.getTextDocument().getUri());
        return Buildable.NO_BUILD;
    }

    @Override
    protected Buildable toBuildable(DidCloseTextDocumentParams params) {
        scripts.close(params.getTextDocument().getUri()).ifPresent(diagnostics::closed);
        return Buildable.NO_BUILD;
    }

    @Override
    protected Buildable toBuildable(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(event -> Uris.file(event.getUri()).ifPresent(services::fileChanged));
        return Buildable.NO_BUILD;
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        List<CompletionItem> items = new ArrayList<>();
        asked(params.getTextDocument()).ifPresent(asked -> {
            for (Proposal proposal : services.complete(asked.draft, asked.offset(params))) {
                items.add(Messages.item(proposal, items.size(), asked.positions, traits));
            }
        });
        // Incomplete, so that the editor asks again at the next letter: by then a file's columns may have come.
        return Either.forRight(new CompletionList(true, items));
    }

    @Override
    protected @Nullable Hover hover(HoverParams params, CancelIndicator cancel) {
        return asked(params.getTextDocument())
                .flatMap(asked -> services.hover(asked.draft, asked.offset(params))
                        .map(hover -> new Hover(
                                Messages.markup(hover.explanation(), traits.markdownInHover()),
                                asked.positions.range(hover.span()))))
                .orElse(null);
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
        List<String> only = params.getContext().getOnly();
        if (only != null && !only.contains(CodeActionKind.QuickFix)) {
            return List.of();
        }
        return list(
                params.getTextDocument(),
                asked -> services.fixes(asked.draft, asked.positions.span(params.getRange())).stream()
                        .map(fix -> {
                            TextEdit edit = asked.positions.edit(fix.edit());
                            CodeAction action = new CodeAction(fix.title());
                            action.setKind(CodeActionKind.QuickFix);
                            action.setDiagnostics(params.getContext().getDiagnostics().stream()
                                    .filter(diagnostic -> diagnostic.getRange().equals(edit.getRange()))
                                    .toList());
                            action.setEdit(new WorkspaceEdit(Map.of(asked.script.uri(), List.of(edit))));
                            return Either.forRight(action);
                        }));
    }

    @Override
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        return list(
                params.getTextDocument(),
                asked -> services.outline(asked.draft).stream().map(item -> Messages.symbol(item, asked.positions)));
    }

    @Override
    protected List<FoldingRange> foldingRange(FoldingRangeRequestParams params, CancelIndicator cancel) {
        return list(
                params.getTextDocument(),
                asked -> services.folds(asked.draft).stream()
                        .map(Messages::fold)
                        .filter(range -> range.getEndLine() > range.getStartLine()));
    }

    @Override
    protected List<TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        return list(
                params.getTextDocument(),
                asked -> services.format(asked.draft).stream().map(asked.positions::edit));
    }

    @Override
    protected List<CodeLens> codeLens(CodeLensParams params, CancelIndicator cancel) {
        if (!traits.runLenses()) {
            return List.of();
        }
        return list(
                params.getTextDocument(),
                asked -> services.runLines(asked.draft).stream()
                        .map(line -> Messages.runLens(asked.script.uri(), line)));
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        return asked(params.getTextDocument())
                .map(asked -> Messages.tokens(services.colours(asked.draft), asked.positions))
                .orElseGet(() -> new SemanticTokens(List.of()));
    }

    @Override
    protected List<Location> definition(CancelIndicator cancel, DefinitionParams params) {
        return list(
                params.getTextDocument(),
                asked -> services.definition(asked.draft, asked.offset(params)).stream()
                        .map(scripts::location));
    }

    @Override
    protected List<Location> references(ReferenceParams params, CancelIndicator cancel) {
        boolean withDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return list(
                params.getTextDocument(),
                asked ->
                        services
                                .references(asked.draft, asked.offset(params), withDeclaration, scripts.folders())
                                .stream()
                                .map(scripts::location));
    }

    @Override
    protected List<DocumentHighlight> documentHighlight(DocumentHighlightParams params, CancelIndicator cancel) {
        return list(
                params.getTextDocument(),
                asked -> services.occurrences(asked.draft, asked.offset(params)).stream()
                        .map(span -> new DocumentHighlight(asked.positions.range(span))));
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        Asked asked = open(params.getTextDocument());
        try {
            return Either3.forFirst(asked.positions.range(services.renameable(asked.draft, asked.offset(params))));
        } catch (RenameException refused) {
            throw refusal(refused.getMessage());
        }
    }

    @Override
    protected WorkspaceEdit rename(RenameParams params, CancelIndicator cancel) {
        Asked asked = open(params.getTextDocument());
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        try {
            Map<Path, List<Edit>> edits =
                    services.rename(asked.draft, asked.offset(params), params.getNewName(), scripts.folders());
            for (Map.Entry<Path, List<Edit>> file : edits.entrySet()) {
                Optional<OpenScript> open = scripts.find(file.getKey());
                Positions positions =
                        open.isPresent() ? open.get().positions() : new Positions(Scripts.read(file.getKey()));
                changes.put(
                        scripts.uri(file.getKey()),
                        file.getValue().stream().map(positions::edit).toList());
            }
        } catch (RenameException refused) {
            throw refusal(refused.getMessage());
        } catch (IOException unreadable) {
            throw refusal("A script that uses this name can no longer be read, so nothing was renamed.");
        }
        return new WorkspaceEdit(changes);
    }

    @Override
    public void close() {
        getRequestManager().shutdown();
        diagnostics.close();
        services.close();
    }

    private Optional<Asked> asked(TextDocumentIdentifier document) {
        return scripts.find(document.getUri())
                .map(script -> new Asked(script, scripts.draft(script), script.positions()));
    }

    private Asked open(TextDocumentIdentifier document) {
        return asked(document).orElseThrow(() -> refusal("Open the script first."));
    }

    private <T> List<T> list(TextDocumentIdentifier document, Function<Asked, Stream<T>> answer) {
        return asked(document).map(answer).map(Stream::toList).orElse(List.of());
    }

    private static ResponseErrorException refusal(@Nullable String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
