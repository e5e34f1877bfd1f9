package org.outward.ide.run;

import java.io.PrintStream;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.outward.ide.run.internal.Protocol;

/** Serves {@link Protocol} on standard input and output, until the input ends, as it does when the editor is gone. */
public final class RunServer {
    private static final int BROKEN = 3;

    private RunServer() {}

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        System.setProperty("java.awt.headless", "true");
        PrintStream messages = System.out;
        System.setOut(System.err);
        // A thread that dies would leave the editor waiting for ever; a process that dies is started again.
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> halt(thrown));

        try (Runs runs = new Runs()) {
            Launcher<Protocol.Editor> launcher =
                    Launcher.createLauncher(runs, Protocol.Editor.class, System.in, messages);
            runs.connect(launcher.getRemoteProxy());
            runs.warmUp();
            launcher.startListening().get();
        }
        System.exit(0);
    }

    private static void halt(Throwable thrown) {
        try {
            thrown.printStackTrace();
        } finally {
            Runtime.getRuntime().halt(BROKEN);
        }
    }
}
