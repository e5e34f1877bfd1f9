package org.outward.cli;

import java.util.concurrent.Callable;
import org.outward.ide.lsp.OutwardLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Start the language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    /** Many editors add this flag to whatever server they start. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public Integer call() {
        return OutwardLanguageServer.serve(System.in, System.out);
    }
}
