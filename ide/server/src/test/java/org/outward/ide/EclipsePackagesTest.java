package org.outward.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The plug-in is not part of the default build, so its sources are read in place of its classes. */
class EclipsePackagesTest {
    private static final Path SOURCES = Path.of(System.getProperty("outward.root"), "ide/eclipse/plugin/src/main/java");
    private static final Pattern CLASS_NAME = Pattern.compile("(org\\.outward(?:\\.[a-z]+)+)\\.[A-Z]");

    @Test
    void thePackagesFormNoCycleAndUseNothingInternal() throws IOException {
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
        assertThat(uses.nodes()).contains("org.outward.eclipse.run").noneMatch(name -> name.contains(".internal"));
        assertThat(Graphs.hasCycle(uses)).as("a cycle among %s", uses.edges()).isFalse();
    }
}
