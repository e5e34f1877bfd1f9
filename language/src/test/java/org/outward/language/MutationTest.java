package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.outward.language.editing.Formatter;
import org.outward.language.editing.Span;
import org.outward.language.editing.assist.Completer;
import org.outward.language.editing.assist.Proposal;
import org.outward.language.internal.syntax.Scanner;
import org.outward.language.internal.syntax.Token;
import org.outward.language.loading.Scripts;

/** Mangles the snippets at random, as typing does. */
class MutationTest {
    private static final List<String> SCRAPS = List.of(
            "\n",
            "\r",
            " ",
            "\"",
            "\u201C",
            "'",
            "(",
            ")",
            ",",
            "=",
            "#",
            "-",
            "%",
            "/",
            "0",
            "9",
            "\0",
            "\uD83D",
            "\uFEFF",
            "\u0130",
            " end",
            "\nend\n",
            " not ",
            " as ",
            " p ",
            "\nrecipe r(p)\n",
            "\nrun r(p)\n",
            "\nfor each p in p\n",
            "\nparameter p = ");

    @Test
    void noMangledScriptThrowsOrChangesMeaningWhenFormatted() throws IOException {
        Random random = new Random(Long.getLong("seed", 1));
        for (Path snippet : Fixtures.snippets()) {
            for (int round = 0; round < Integer.getInteger("rounds", 8); round++) {
                String text = round == 0 ? Files.readString(snippet) : mangle(Files.readString(snippet), random);
                int cursor = random.nextInt(text.length() + 1);
                assertThatCode(() -> check(text, cursor))
                        .as("cursor %d in%n%s", cursor, text)
                        .doesNotThrowAnyException();
            }
        }
    }

    private static void check(String text, int cursor) {
        Program program = load(text);
        assertThat(NodeModelUtils.getNode(program.script()).getRootNode().getAsTreeIterable())
                .allMatch(node -> node.getSyntaxErrorMessage() == null);
        for (Problem problem : program.problems()) {
            assertThat(problem.message())
                    .endsWith(".")
                    .doesNotContain("RULE_", "viable", "mismatched", "resolve", "null");
            assertThat(problem.fix()).isNotBlank();
            assertThat(problem.location().sourceLine())
                    .contains(problem.location().text());
        }
        String formatted = Formatter.format(text);
        assertThat(Formatter.format(formatted)).isEqualTo(formatted);
        Program again = load(formatted);
        assertThat(again.hasErrors()).isEqualTo(program.hasErrors());
        if (!program.hasErrors()) {
            assertThat(Fixtures.tree(again.script())).isEqualTo(Fixtures.tree(program.script()));
        }
        assertThat(comments(formatted)).isEqualTo(comments(text));
        Path script = Fixtures.SNIPPETS.resolve("mangled.risk");
        for (Proposal proposal : Completer.at(script, text, cursor, MutationTest::load, Fixtures.NO_EXPLANATIONS)) {
            Span replaced = proposal.edit().span();
            assertThat(cursor).isBetween(replaced.offset(), replaced.end());
            assertThat(replaced.end()).isLessThanOrEqualTo(text.length());
        }
    }

    private static List<String> comments(String text) {
        return Scanner.scan(text).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(token -> token.text().strip())
                .toList();
    }

    private static Program load(String text) {
        return Scripts.load(Fixtures.SNIPPETS.resolve("mangled.risk"), text, Map.of(), Fixtures.CATALOG);
    }

    private static String mangle(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        String[] words = original.split("\\s+");
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int wordEnd = Math.max(at, text.indexOf(" ", at));
            switch (random.nextInt(5)) {
                case 0 -> text.delete(at, at + 1 + random.nextInt(8));
                case 1 -> text.insert(at, SCRAPS.get(random.nextInt(SCRAPS.size())));
                case 2 -> text.insert(wordEnd, " " + words[random.nextInt(words.length)]);
                case 3 ->
                    text.replace(
                            wordEnd,
                            Math.max(wordEnd, text.indexOf(" ", wordEnd + 1)),
                            " " + words[random.nextInt(words.length)]);
                default -> text.setLength(at);
            }
        }
        return text.toString();
    }
}
