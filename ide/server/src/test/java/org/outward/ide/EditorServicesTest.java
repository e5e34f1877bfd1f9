package org.outward.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outward.ide.analysis.Draft;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Formatter;
import org.outward.language.editing.Span;

/** Whatever is typed, and wherever the cursor is, every service answers, and its answer lies within the text. */
class EditorServicesTest {
    private static final String SCRIPT = """
            \uFEFF# Claims
            import "recipes/standard.risk"
            parameter level = 5%
            load data "claims.csv" columns A as \u201CB c\u201D, größe

            recipe look(p = level, q)
              keep rows where (A > p or not Region = "x")
            end
            for each d in 2, 3\r
            \trun look(q = d) # \uD83D\uDE00\r
            end
            rolling 3 years
            measure rho tail level""";

    private static final List<String> DEBRIS =
            List.of("\"", "\n", "\r", " ", "(", ",", "=", "end", "#", "'", "\\", "\0", "\uD83D", "run ");

    @TempDir
    Path folder;

    @Test
    void everyServiceCopesWithDamagedScripts() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "A,größe,Region\n1.5,2.5,x\n2.5,3.5,y\n");
        Random random = new Random(7);
        try (EditorServices services = new EditorServices()) {
            for (int round = 0; round < 300; round++) {
                int cut = round == 0 ? 0 : random.nextInt(SCRIPT.length());
                String rest = round % 3 == 0
                        ? ""
                        : DEBRIS.get(random.nextInt(DEBRIS.size()))
                                + SCRIPT.substring(Math.min(SCRIPT.length(), cut + random.nextInt(6)));
                Draft draft = Draft.of(folder.resolve("main.risk"), SCRIPT.substring(0, cut) + rest);
                assertWhole(services, draft);
                assertAt(services, draft, cut);
                assertAt(services, draft, random.nextInt(draft.text().length() + 1));
            }
        }
    }

    private static void assertWhole(EditorServices services, Draft draft) {
        String text = draft.text();
        List<Span> spans = new ArrayList<>();
        services.diagnostics(draft).forEach(diagnostic -> spans.add(diagnostic.span()));
        services.fixes(draft, new Span(0, text.length()))
                .forEach(fix -> spans.add(fix.edit().span()));
        services.colours(draft).forEach(colour -> spans.add(colour.span()));
        services.outline(draft).forEach(item -> spans.add(item.whole()));
        assertThat(spans)
                .as(text)
                .allMatch(span -> span.offset() >= 0 && span.length() >= 0 && span.end() <= text.length());
        assertThat(services.outline(draft))
                .as(text)
                .allMatch(item -> !item.name().isBlank()
                        && item.whole().touches(item.head().end()));
        assertThat(services.folds(draft)).as(text).allMatch(fold -> fold.firstLine() < fold.lastLine());
        assertThat(services.runLines(draft)).as(text).isSorted();
        assertThat(Edit.apply(text, services.format(draft))).isEqualTo(Formatter.format(text));
    }

    private static void assertAt(EditorServices services, Draft draft, int offset) {
        String place = draft.text().substring(0, offset) + "¦" + draft.text().substring(offset);
        assertThat(services.complete(draft, offset))
                .as(place)
                .allMatch(proposal -> proposal.edit().span().touches(offset)
                        && proposal.edit().span().end() <= draft.text().length());
        assertThat(services.hover(draft, offset).stream())
                .as(place)
                .allMatch(hover -> hover.span().touches(offset));
        assertThat(services.definition(draft, offset).stream())
                .as(place)
                .allMatch(found -> found.span().end() <= found.text().length());
    }
}
