package org.outward.report.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outward.report.internal.Texts;

/** The names that files in the output folder may have, the same on every operating system. */
final class FileNames {
    private static final int LONGEST_BYTES = 120;
    private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"|?*]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *\\..*");

    private FileNames() {}

    static Optional<String> exportProblem(String name) {
        String shown = "\"" + Texts.shortened(name, 60) + "\"";
        if (name.contains("/") || name.contains("\\")) {
            return Optional.of(
                    "Exports go to the output folder, so " + shown
                            + " cannot name a folder. Give only a file name, such as \"results.csv\", and choose the folder with --out.");
        }
        if (!isWorkbook(name) && !folded(name).endsWith(".csv")) {
            return Optional.of("An export is a CSV or Excel file, so " + shown + " must end in .csv or .xlsx.");
        }
        if (!isPlain(name) || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
            return Optional.of(
                    shown + " is not a file name that every computer accepts. Use a short name of letters, digits and"
                            + " hyphens, such as \"results.csv\".");
        }
        return Optional.empty();
    }

    /** Whether this is the name of a visible file directly in a folder. */
    static boolean isPlain(String name) {
        if (name.isBlank()
                || name.startsWith(".")
                || name.contains("/")
                || name.contains("\\")
                || !name.equals(Texts.line(name))
                || FORBIDDEN.matcher(name).find()
                || DEVICE.matcher(name).matches()) {
            return false;
        }
        try {
            return Path.of(name).getNameCount() == 1;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    static boolean isWorkbook(String name) {
        return folded(name).endsWith(".xlsx");
    }

    /** Names that are equal in this form are one file on Windows or macOS. */
    static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
