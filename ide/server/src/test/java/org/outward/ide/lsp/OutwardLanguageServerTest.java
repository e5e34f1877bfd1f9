package org.outward.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class OutwardLanguageServerTest {
    @Test
    void strayPrintingStaysOutOfTheProtocolAndAVanishedEditorEndsTheServer() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream standardOutput = new PrintStream(printed, true, StandardCharsets.UTF_8);
        InputStream closed = new InputStream() {
            @Override
            public int read() {
                System.out.println();
                return -1;
            }
        };
        PrintStream original = System.out;
        System.setOut(standardOutput);
        try {
            assertThat(OutwardLanguageServer.serve(closed, standardOutput)).isEqualTo(1);
            assertThat(System.out).isSameAs(standardOutput);
        } finally {
            System.setOut(original);
        }
        assertThat(printed.toByteArray()).isEmpty();
    }
}
