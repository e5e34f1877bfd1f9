package org.outward.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.junit.jupiter.api.Test;

class DataFilesTest extends ProtocolTest {
    @Test
    void changesAreNoticedWithoutAWatcher() throws IOException {
        Tab tab = open("load data \"later.csv\" columns Roof\n");
        tab.awaitCodes("bad-file");
        Path file = write("later.csv", "Wall,Door\n1.5,2.5\n3.5,4.5\n");
        tab.awaitCodes("unknown-column");
        write("later.csv", "Roof,Door,Step\n1.5,2.5,1.5\n3.5,4.5,1.5\n");
        tab.awaitCodes();
        Files.delete(file);
        assertThat(tab.awaitCodes("bad-file").get(0).getMessage().getLeft()).contains("later.csv");
    }

    @Test
    void aChangeThatKeepsSizeAndTimeIsNoticed() throws IOException {
        Tab tab = open("load data \"claims.csv\" columns Dwelling\n");
        tab.awaitCodes("unknown-column");
        FileTime time = Files.getLastModifiedTime(folder.resolve("claims.csv"));
        Files.setLastModifiedTime(write("claims.csv", CLAIMS.replace("Building", "Dwelling")), time);
        // Windows keeps no time of the last change of status, so there it takes the editor's watcher.
        if (File.separatorChar == '\\') {
            editor.server
                    .getWorkspaceService()
                    .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                            List.of(new FileEvent(uri("claims.csv"), FileChangeType.Changed))));
        }
        assertThat(tab.awaitCodes()).isEmpty();
    }

    @Test
    void aLargeFileIsCheckedToItsLastRow() throws IOException {
        write("large.csv", "Loss,Cost\n" + "1.5,2.25\n".repeat(150_000) + "1,2,3,4\n");
        Tab tab = open("load data \"large.csv\"\nmeasure rho\n");
        assertThat(tab.awaitCodes("bad-file").get(0).getMessage().getLeft()).containsPattern("150,?002");
    }

    /** This server's heap is too small ever to read the file, so all that it says comes from the first rows. */
    @Test
    void editingDoesNotWaitForTheWholeFile() throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("huge.csv"))) {
            out.write("Loss,Late\n" + "1.5,\n".repeat(10_000));
            for (int i = 0; i < 2_000; i++) {
                out.write("1.5,2.25\n".repeat(1_000));
            }
        }
        try (Editor small = Editor.bare("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx64m")) {
            // Late is empty in the first rows, yet a number column: a peek must not call it an error.
            Tab tab = small.open(
                    folder.resolve("main.risk"),
                    "load data \"huge.csv\"\nkeep rows where Late > 0\nuse columns Los¦\n");
            assertThat(tab.at(tab.awaitCodes("unknown-column").get(0).getRange()))
                    .isEqualTo("Los");
            assertThat(tab.labels()).containsExactly("Loss");
            assertThat(tab.type("s").awaitCodes()).isEmpty();
            assertThat(tab.hover()).contains("too large");
        }
    }
}
