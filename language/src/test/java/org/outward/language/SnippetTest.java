package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Modules2;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.outward.language.ide.OutwardIdeModule;

/** Each snippet's golden file holds its problems or, if it has none, its trees. */
class SnippetTest {
    @TestFactory
    Stream<DynamicTest> matchesItsGoldenFile() throws IOException {
        return Fixtures.snippets().stream()
                .map(snippet -> DynamicTest.dynamicTest(snippet.getFileName().toString(), () -> {
                    Path golden = Path.of(snippet.toString().replace(".risk", ".txt"));
                    Fixtures.assertGolden(golden, render(Scripts.load(snippet, null, Map.of(), Fixtures.CATALOG)));
                }));
    }

    @Test
    void anEditorLinksAndChecksAlike() throws IOException {
        Injector injector = new OutwardStandaloneSetup() {
            @Override
            public Injector createInjector() {
                return Guice.createInjector(Modules2.mixin(
                        new OutwardRuntimeModule() {
                            @Override
                            public DataCatalog bindDataCatalog() {
                                return Fixtures.CATALOG;
                            }
                        },
                        new OutwardIdeModule()));
            }
        }.createInjectorAndDoEMFRegistration();
        for (Path snippet : Fixtures.snippets()) {
            XtextResource resource = (XtextResource)
                    injector.getInstance(XtextResourceSet.class).createResource(URI.createFileURI(snippet.toString()));
            resource.load(Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
            resource.update(0, 0, "");
            List<Issue> issues = injector.getInstance(IResourceValidator.class)
                    .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
            Program program = Scripts.load(snippet, null, Map.of(), Fixtures.CATALOG);
            assertThat(resource.getErrors()).as("%s", snippet).isEmpty();
            assertThat(issues.stream().map(issue -> issue.getCode() + issue.getOffset()))
                    .as("%s", snippet)
                    .containsExactlyElementsOf(program.problems().stream()
                            .map(problem -> problem.code()
                                    + program.placeInMain(problem).offset())
                            .toList());
            if (!program.hasErrors()) {
                assertThat(Fixtures.tree(resource.getContents().get(0))).isEqualTo(Fixtures.tree(program.script()));
            }
        }
    }

    private static String render(Program program) {
        StringBuilder out = new StringBuilder();
        for (Problem problem : program.problems()) {
            Location place = problem.location();
            out.append(place.file() + ":" + place.line() + ":" + place.column() + ": " + problem.severity() + " "
                    + problem.code() + ": " + problem.message() + "\n");
            out.append("| " + place.sourceLine() + "\n| " + " ".repeat(place.column() - 1) + "^".repeat(place.length())
                    + "\n");
            problem.calledFrom()
                    .forEach(caller -> out.append("run from " + caller.file() + ":" + caller.line() + "\n"));
            problem.replacements().forEach(text -> out.append("replace with: " + text + "\n"));
            out.append(problem.fix()).append("\n\n");
        }
        if (program.problems().isEmpty()) {
            program.script()
                    .getStatements()
                    .forEach(statement -> out.append(Fixtures.tree(statement)).append('\n'));
        }
        return out.toString().replace(Fixtures.SNIPPETS + File.separator, "").replace("shared\\", "shared/");
    }
}
