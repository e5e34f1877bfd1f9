package org.outward.ide.lsp;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test a folder with a data file, and a server that all tests share, since one takes seconds to start. */
abstract class ProtocolTest {
    static final String CLAIMS = """
            Date,Building,Contents,Adj Close,Region
            2020-01-01,1,10.5,100.25,North
            2020-01-02,2.5,,101.5,South
            2020-01-03,4,30.5,99.75,North
            2020-01-06,8.5,20.5,98.5,East
            """;
    static final String LOAD = "load data \"claims.csv\"\n";
    static final String[] QUICK_START = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"};

    /** Started once for all test classes, and closed by JUnit after the last. */
    private record Shared(Path workspace, Editor editor) implements AutoCloseable {
        static Shared start() {
            try {
                Path workspace = Files.createTempDirectory("outward work").toRealPath();
                return new Shared(workspace, Editor.inFolder(workspace, QUICK_START));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            editor.close();
            MoreFiles.deleteRecursively(workspace, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    Editor editor;
    Path workspace;
    Path folder;

    private final List<Tab> tabs = new ArrayList<>();

    @RegisterExtension
    final BeforeEachCallback connect = context -> {
        Shared shared = context.getRoot()
                .getStore(Namespace.GLOBAL)
                .getOrComputeIfAbsent(Shared.class, key -> Shared.start(), Shared.class);
        editor = shared.editor();
        workspace = shared.workspace();
        folder = Files.createTempDirectory(workspace, "case");
        write("claims.csv", CLAIMS);
    };

    @AfterEach
    void closeTabs() {
        tabs.forEach(Tab::close);
    }

    Path write(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    Tab open(String text) {
        return openAt(uri("main.risk"), text);
    }

    Tab openAt(String uri, String text) {
        Tab tab = editor.open(uri, text);
        tabs.add(tab);
        return tab;
    }

    /** Opens a script once its data has been read, which shows in its text column being known as one. */
    Tab withData(String text) {
        Tab tab = open(text.lines().findFirst().orElseThrow().replace("¦", "") + "\nuse columns Region\n");
        tab.awaitCodes("not-numbers");
        return tab.show(text);
    }
}
