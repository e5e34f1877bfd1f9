package org.outward.language.editing.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final Explanation INFO = new Explanation(
            "<i>a_b</i>",
            List.of("- See `<x>` at www.example.org ` [y](z)"),
            List.of(new Explanation.Fact("File", "a\n# b&")),
            "note \"```\"");

    @Test
    void markdownKeepsTextAsText() {
        assertThat(INFO.markdown()).isEqualTo("""
                        **\\<i\\>a\\_b\\</i\\>**

                        \\- See `<x>` at www\\.example.org \\` \\[y\\](z)

                        - File: a \\# b\\&

                        ````outward
                        note "```"
                        ````""");
    }

    @Test
    void htmlKeepsTextAsText() {
        assertThat(INFO.html())
                .contains("<b>&lt;i&gt;a_b&lt;/i&gt;</b>", "<code>&lt;x&gt;</code>", "b&amp;</li>", "<pre>note &quot;");
    }
}
