package org.outward.data.internal.sources;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.outward.data.DataLimits;
import org.outward.data.internal.FileFault;

/** Measures what a workbook unpacks to before any of it is parsed, trusting none of the sizes that it states. */
final class WorkbookGuard {
    private static final long ALWAYS_ALLOWED = 10_000_000;
    private static final int MOST_PARTS = 20_000;

    private WorkbookGuard() {}

    /** With {@code startOnly}, a sheet is unpacked only as far as a look at its first rows can reach. */
    static void check(Path file, boolean startOnly, Runnable checkCancelled) throws IOException {
        long limit = Math.min(
                DataLimits.MAX_WORKBOOK_BYTES,
                Math.max(ALWAYS_ALLOWED, Files.size(file) * DataLimits.MAX_WORKBOOK_EXPANSION));
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> parts = zip.stream().limit(MOST_PARTS + 1).toList();
            if (parts.size() > MOST_PARTS
                    || parts.stream().mapToDouble(ZipEntry::getSize).sum() > limit) {
                throw tooLarge(limit);
            }
            if (parts.stream()
                    .noneMatch(part -> part.getName().toLowerCase(Locale.ROOT).matches(".*workbook\\d*\\.xml"))) {
                throw new FileFault(
                        "this is a zip archive or another kind of document, not an .xlsx workbook.",
                        "Unpack an archive first. Save an .ods, .xlsb or Numbers file as an Excel workbook (.xlsx) or as CSV.");
            }
            long total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry part : parts) {
                long stop =
                        startOnly && part.getName().contains("worksheets/") ? total + ALWAYS_ALLOWED : Long.MAX_VALUE;
                AddressWatch addresses = new AddressWatch();
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = in.read(buffer); count >= 0 && total <= stop; count = in.read(buffer)) {
                        checkCancelled.run();
                        total += count;
                        if (total > limit) {
                            throw tooLarge(limit);
                        }
                        if (part.getName().contains("worksheets/") && addresses.findsImpossible(buffer, count)) {
                            throw FileFault.tooManyColumns(0);
                        }
                    }
                }
            }
        }
    }

    /** Looks for r="AAAA1", a column beyond Excel's last. The library would make room for every column before it. */
    private static final class AddressWatch {
        private int lastBytes;
        private int letters = -1;

        boolean findsImpossible(byte[] bytes, int count) {
            for (int i = 0; i < count; i++) {
                int c = bytes[i] & 0xff;
                if (letters >= 0) {
                    letters = c >= 'A' && c <= 'Z' ? letters + 1 : -1;
                    if (letters > 3) {
                        return true;
                    }
                } else if ((c == '"' || c == '\'') && (lastBytes & 0xffffff) == (' ' << 16 | 'r' << 8 | '=')) {
                    letters = 0;
                }
                lastBytes = lastBytes << 8 | c;
            }
            return false;
        }
    }

    private static FileFault tooLarge(long limit) {
        return new FileFault(
                "the workbook unpacks to more than " + limit / 1_000_000
                        + " MB, which is the limit for a file of its size.",
                "Save the sheet that you need as CSV, and load that file.");
    }
}
