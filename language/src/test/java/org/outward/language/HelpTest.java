package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.outward.language.ast.AstPackage;
import org.outward.language.editing.Formatter;
import org.outward.language.help.Help;
import org.outward.language.help.Topic;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Lines;

class HelpTest {
    private static final String MARK = "<!-- The rest of this page is generated from help.txt. -->\n";
    private static final Path PAGE = Fixtures.ROOT.resolve("docs/language.md");

    @Test
    void theManualIsCurrent() throws IOException {
        String page = Files.readString(PAGE);
        StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf(MARK))).append(MARK);
        String group = "";
        for (Topic topic : Help.topics()) {
            if (!topic.group().equals(group)) {
                group = topic.group();
                expected.append("\n## ").append(group).append('\n');
            }
            expected.append("\n### ")
                    .append(topic.name())
                    .append("\n\n")
                    .append(markdown(topic))
                    .append('\n');
        }
        Fixtures.assertGolden(PAGE, expected.toString());
    }

    private static String markdown(Topic topic) {
        String text = "```text\n" + String.join("\n", topic.forms()) + "\n```\n\n" + topic.meaning();
        return topic.forms().contains(topic.example())
                ? text
                : text + "\n\nFor example:\n\n```risk\n" + topic.example() + "\n```";
    }

    @Test
    void everyExampleOfTheManualPassesTheChecks() throws IOException {
        Matcher examples = Pattern.compile("```risk\n(.*?)```", Pattern.DOTALL).matcher(Files.readString(PAGE));
        List<String> scripts =
                examples.results().map(example -> example.group(1)).toList();
        assertThat(scripts).hasSizeGreaterThan(20);
        for (String script : scripts) {
            Program program = Fixtures.load("load data \"claims.csv\" columns Building, Contents\n" + script);
            assertThat(program.problems()).as(script).isEmpty();
            assertThat(Formatter.format(script)).isEqualTo(script);
        }
    }

    @Test
    void everyFormFitsTheGrammarAndLeadsToItsTopic() {
        for (Topic topic : Help.topics()) {
            for (String form : topic.forms()) {
                assertThat(Lines.of("repeat 1 time\n" + form).get(1).fault())
                        .as(form)
                        .isEqualTo(Line.Fault.NONE);
                assertThat(Help.forLine(form)).as(form).contains(topic);
            }
        }
        assertThat(Help.forLine("  Measure Rho tial").map(Topic::name)).contains("measure rho");
        assertThat(Help.forLine("plot")).isEmpty();
        assertThat(Help.forLine("")).isEmpty();
    }

    @Test
    void everySortOfStatementHasAForm() {
        Set<String> explained = Help.topics().stream()
                .flatMap(topic -> topic.forms().stream())
                .map(form -> Fixtures.load(form)
                        .script()
                        .getStatements()
                        .get(0)
                        .eClass()
                        .getName())
                .collect(Collectors.toSet());
        assertThat(AstPackage.eINSTANCE.getEClassifiers().stream()
                        .filter(type -> type instanceof EClass sort
                                && sort.getEAllSuperTypes().contains(AstPackage.Literals.STATEMENT))
                        .map(type -> type.getName())
                        .filter(name -> !explained.contains(name)))
                .containsExactlyInAnyOrder("Block", "BrokenBlock");
    }
}
