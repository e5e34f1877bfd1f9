package org.outward.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.outward.language.editing.Formatter;
import org.outward.language.loading.Scripts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Tidy the layout of scripts, keeping their comments and their meaning.")
final class FormatCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "SCRIPT", arity = "1..*", description = "The .risk files.")
    List<Path> scripts = new ArrayList<>();

    FormatCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        return scripts.stream().mapToInt(this::format).reduce(OutwardCommand.DONE, Math::max);
    }

    private int format(Path script) {
        // A slip such as `outward format *` must not rewrite the data files.
        if (!script.toString().toLowerCase(Locale.ROOT).endsWith(".risk")) {
            return streams.fail(script, "Only a script, whose name ends in .risk, can be formatted.");
        }
        try {
            String text = Scripts.read(script);
            String tidy = Formatter.format(text);
            boolean changed = !tidy.equals(text);
            if (changed) {
                replace(script.toRealPath(), tidy);
            }
            streams.print(ProblemText.of(script + (changed ? ": formatted" : ": unchanged")));
            return OutwardCommand.DONE;
        } catch (NoSuchFileException absent) {
            return streams.fail(script, "There is no such script. Check its name and folder.");
        } catch (FileSystemException refused) {
            return streams.fail(
                    script, "This script cannot be changed. Check that you may write to it and its folder.");
        } catch (IOException unusable) {
            return streams.fail(script, String.valueOf(unusable.getMessage()));
        }
    }

    /** Writes a copy and moves it into place, so that a full disk cannot cut the script short. */
    private static void replace(Path script, String text) throws IOException {
        Path copy = script.resolveSibling(
                "." + script.getFileName() + "." + ProcessHandle.current().pid());
        Files.copy(script, copy, StandardCopyOption.COPY_ATTRIBUTES);
        try {
            Files.writeString(copy, text);
            Files.move(copy, script, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
