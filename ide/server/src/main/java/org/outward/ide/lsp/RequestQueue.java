package org.outward.ide.lsp;

import com.google.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.outward.ide.data.DaemonThreads;

/**
 * Answers in the order of asking. Xtext's own manager cancels all open requests at each keystroke, which suits slow
 * builds but loses a fast typist's completions.
 */
@Singleton
final class RequestQueue implements IRequestManager {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(DaemonThreads.named("Outward requests"));

    @Override
    public <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> read) {
        return CompletableFutures.computeAsync(thread, cancel -> {
            cancel.checkCanceled();
            CancelIndicator indicator = cancel::isCanceled;
            return read.apply(indicator);
        });
    }

    @Override
    public <U, V> CompletableFuture<V> runWrite(
            Function0<? extends U> write, Function2<? super CancelIndicator, ? super U, ? extends V> then) {
        return CompletableFuture.supplyAsync(() -> then.apply(CancelIndicator.NullImpl, write.apply()), thread);
    }

    @Override
    public void shutdown() {
        thread.shutdownNow();
    }
}
