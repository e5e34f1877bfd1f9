package org.outward.ide.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.outward.ide.run.internal.Protocol;
import org.outward.report.result.Origin;

class EditorRunTest {
    private final List<Protocol.Progress> told = new ArrayList<>();
    private final Protocol.Editor editor = new Protocol.Editor() {
        @Override
        public void result(Protocol.Shown result) {}

        @Override
        public void warning(Protocol.Warned warning) {}

        @Override
        public void progress(Protocol.Progress progress) {
            told.add(progress);
        }
    };

    @Test
    void theNoticeStaysForTheLinesAfterItAndNothingIsToldTwice() {
        EditorRun run = new EditorRun(new Protocol.Start(1, "a.risk", Map.of(), null), editor);
        Origin slow = Origin.of("a.risk", 7, "measure rho");

        run.progress(slow, 0.001);
        run.progress(slow, 0.002);
        run.timeLeft(slow, "about 2 hours");
        run.longWait(slow, "Long.");
        run.progress(slow, 0.5);
        run.timeLeft(slow, "");
        run.progress(Origin.of("a.risk", 8, "summary"), 0);

        assertThat(told)
                .containsExactly(
                        new Protocol.Progress(1, 7, "measure rho", 1, "", ""),
                        new Protocol.Progress(1, 7, "measure rho", 1, "about 2 hours", ""),
                        new Protocol.Progress(1, 7, "measure rho", 1, "about 2 hours", "Long."),
                        new Protocol.Progress(1, 7, "measure rho", 50, "about 2 hours", "Long."),
                        new Protocol.Progress(1, 7, "measure rho", 50, "", "Long."),
                        new Protocol.Progress(1, 8, "summary", 0, "", "Long."));
    }
}
