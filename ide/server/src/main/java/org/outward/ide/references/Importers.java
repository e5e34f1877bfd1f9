package org.outward.ide.references;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.outward.language.editing.ScriptPaths;
import org.outward.language.loading.Scripts;

/** Finds the scripts that may import a given one. Folders are searched only when someone asks for references. */
final class Importers extends SimpleFileVisitor<Path> {
    /** Files and folders looked at in one search, so that a whole drive opened as a folder does not stall it. */
    static final int MOST_ENTRIES = 200_000;

    private final Set<Path> scripts = new TreeSet<>();
    private int entries;

    /** Searches the folders at any depth, and the folders of the given scripts without descending. */
    Importers(List<Path> folders, Collection<Path> neighbours) {
        neighbours.stream()
                .map(Path::getParent)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(folder -> search(folder, 1));
        folders.forEach(folder -> search(ScriptPaths.canonical(folder), Integer.MAX_VALUE));
    }

    boolean isComplete() {
        return entries <= MOST_ENTRIES;
    }

    /** The scripts found and the open ones, as far as they import anything at all. */
    List<Path> candidates(Map<Path, String> texts) {
        Set<Path> all = new TreeSet<>(scripts);
        all.addAll(texts.keySet());
        return all.stream()
                .filter(script -> text(script, texts).toLowerCase(Locale.ROOT).contains("import"))
                .toList();
    }

    private static String text(Path script, Map<Path, String> texts) {
        try {
            String unsaved = texts.get(script);
            return unsaved == null ? Scripts.read(script) : unsaved;
        } catch (IOException noScript) {
            return "";
        }
    }

    private void search(Path folder, int depth) {
        // Listing the folder first lets it be a link, while the links inside it are not followed.
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                if (isComplete()) {
                    Files.walkFileTree(child, Set.of(), depth - 1, this);
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            entries++;
        }
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        String name = String.valueOf(folder.getFileName());
        return name.startsWith(".") || name.equals("node_modules") ? FileVisitResult.SKIP_SUBTREE : next();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile()
                && file.toString().toLowerCase(Locale.ROOT).endsWith(".risk")) {
            scripts.add(file);
        }
        return next();
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
        return next();
    }

    private FileVisitResult next() {
        entries++;
        return isComplete() ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }
}
