package org.outward.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.graph.Graph;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The plug-in is not part of the default build, so its sources are read in place of its classes. */
class EclipsePackagesTest {
    private static final Path ECLIPSE = Path.of(System.getProperty("outward.root"), "ide/eclipse");
    private static final Path SOURCES = ECLIPSE.resolve("plugin/src/main/java");
    private static final Pattern CLASS_NAME = Pattern.compile("(org\\.outward(?:\\.[a-z]+)+)\\.[A-Z]");

    @Test
    void thePackagesFormNoCycle() throws IOException {
        Graph<String> uses = uses();
        assertThat(uses.nodes()).contains("org.outward.eclipse.run");
        assertThat(Graphs.hasCycle(uses)).as("a cycle among %s", uses.edges()).isFalse();
    }

    /** Maven compiles against any package, but Eclipse loads only those that the runtime bundle exports. */
    @Test
    void theyUseOnlyWhatIsExported() throws IOException {
        List<String> exported =
                List.of(Files.readString(ECLIPSE.resolve("site/runtime.mf")).split("[,\\s]+"));
        assertThat(exported).noneMatch(name -> name.contains(".internal"));
        assertThat(uses().nodes())
                .filteredOn(name -> !name.startsWith("org.outward.eclipse"))
                .isNotEmpty()
                .isSubsetOf(exported);
    }

    private static Graph<String> uses() throws IOException {
        MutableGraph<String> uses = GraphBuilder.directed().build();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String own = SOURCES.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
                CLASS_NAME
                        .matcher(Files.readString(file))
                        .results()
                        .map(name -> name.group(1))
                        .filter(used -> !used.equals(own))
                        .forEach(used -> uses.putEdge(own, used));
            }
        }
        return uses;
    }
}
