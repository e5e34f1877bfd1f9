package org.outward.ide.analysis;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.language.Source;
import org.outward.language.editing.ScriptPaths;
import org.outward.language.editing.Span;

/** Gives every script a file that an editor can open. A library script has none, so it gets a read-only copy. */
public final class Places implements AutoCloseable {
    private @Nullable Path libraryFolder;

    public Place of(Source source, Span span) {
        Path path = source.path();
        return new Place(path == null ? copy(source) : ScriptPaths.canonical(path), source.text(), span);
    }

    public synchronized boolean isLibraryCopy(Path file) {
        return libraryFolder != null && file.startsWith(libraryFolder);
    }

    private synchronized Path copy(Source source) {
        try {
            if (libraryFolder == null) {
                libraryFolder = Files.createTempDirectory("outward-library-").toRealPath();
            }
            Path file = libraryFolder.resolve(source.name());
            if (!Files.exists(file)) {
                MoreFiles.createParentDirectories(file);
                Files.writeString(file, source.text());
                file.toFile().setReadOnly();
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException("The library script " + source.name() + " cannot be copied for reading.", e);
        }
    }

    @Override
    public synchronized void close() {
        if (libraryFolder == null) {
            return;
        }
        try (Stream<Path> files = Files.walk(libraryFolder)) {
            // Windows deletes no read-only file.
            files.forEach(file -> file.toFile().setWritable(true));
            MoreFiles.deleteRecursively(libraryFolder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException | UncheckedIOException inUse) {
            libraryFolder.toFile().deleteOnExit();
        }
        libraryFolder = null;
    }
}
