package org.outward.ide;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outward.ide.Proposal.Kind;
import org.outward.language.editing.Completions.FileSort;
import org.outward.language.internal.Spelling;
import org.outward.language.internal.syntax.Literals;

/** Proposes the files and folders that go on with a path. */
final class FileProposals {
    private static final Set<String> DATA_ENDINGS = Set.of("csv", "tsv", "txt", "tab", "dat", "xlsx", "xlsm");
    private static final String STANDARD_RECIPES = "recipes/standard.risk";

    /** Of a folder with more matching names, only so many are looked at. */
    private static final int MOST_NAMES = 2_000;

    private FileProposals() {}

    /** Takes the path as far as it is typed, without its quotation mark. */
    static List<Proposal> of(Path script, FileSort sort, String typed, Span replaced) {
        int nameStart = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1;
        String folder = typed.substring(0, nameStart);
        String start = typed.substring(nameStart);
        List<Proposal> proposals = new ArrayList<>();
        List<Proposal> folders = new ArrayList<>();
        for (Path entry : entries(script, folder, start)) {
            String name = String.valueOf(entry.getFileName());
            if (Files.isDirectory(entry)) {
                String text = Literals.quoted(folder + name + "/");
                List<Span> beforeQuote = List.of(new Span(text.length() - 1, 0));
                folders.add(new Proposal(name + "/", Kind.FOLDER, "", null, new Edit(replaced, text), beforeQuote));
            } else if (fits(entry, sort) && !entry.equals(script)) {
                proposals.add(file(name, "", folder + name, replaced));
            }
        }
        if (sort == FileSort.SCRIPT && STANDARD_RECIPES.startsWith(folder)) {
            String rest = STANDARD_RECIPES.substring(folder.length());
            if (proposals.stream().noneMatch(proposal -> proposal.label().equals(rest))) {
                proposals.add(file(rest, "Outward's library", STANDARD_RECIPES, replaced));
            }
        }
        proposals.addAll(folders);
        return Proposals.matching(proposals, start);
    }

    private static Proposal file(String label, String detail, String path, Span replaced) {
        return new Proposal(label, Kind.FILE, detail, null, new Edit(replaced, Literals.quoted(path)), List.of());
    }

    private static boolean fits(Path file, FileSort sort) {
        String ending = MoreFiles.getFileExtension(file).toLowerCase(Locale.ROOT);
        return sort == FileSort.SCRIPT ? ending.equals("risk") : DATA_ENDINGS.contains(ending);
    }

    private static List<Path> entries(Path script, String folder, String start) {
        Optional<Path> found = Programs.resolve(script, folder + ".");
        if (found.isEmpty()) {
            return List.of();
        }
        String wanted = Spelling.fold(start);
        try (Stream<Path> entries = Files.list(found.get())) {
            return entries.filter(entry -> isOffered(String.valueOf(entry.getFileName()), wanted))
                    .limit(MOST_NAMES)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** Leaves out hidden files, and the lock files that Excel keeps beside an open workbook. */
    private static boolean isOffered(String name, String wanted) {
        return !name.startsWith(".")
                && !name.startsWith("~$")
                && Spelling.fold(name).contains(wanted);
    }
}
