package org.outward.report.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Origin;

/**
 * The record of which files in a folder Outward wrote: one line for each, with its SHA-256 and its name. A file that
 * has been edited since is no longer ours.
 */
final class Manifest {
    static final String NAME = ".outward-files";
    private static final Pattern LINE = Pattern.compile("[0-9a-f]{64}  (.+)");
    private static final long LARGEST_BYTES = 64L << 20;

    private final Path folder;
    private final Set<String> lines = new LinkedHashSet<>();
    private final Set<String> names = new LinkedHashSet<>();

    private Manifest(Path folder) {
        this.folder = folder;
    }

    static Manifest read(Path folder) throws IOException {
        Manifest manifest = new Manifest(folder);
        Path file = folder.resolve(NAME);
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) <= LARGEST_BYTES) {
            for (String line : new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                Matcher entry = LINE.matcher(line);
                // The folder may come from someone else, so a name that leads out of it is ignored.
                if (entry.matches() && FileNames.isPlain(entry.group(1))) {
                    manifest.lines.add(line);
                    manifest.names.add(entry.group(1));
                }
            }
        }
        return manifest;
    }

    /** The line that records this file. */
    static String line(Path file, String name) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest()) + "  " + name;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    Set<String> lines() {
        return lines;
    }

    Set<String> names() {
        return names;
    }

    /** Whether the file is there, just as Outward wrote it. */
    boolean owns(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        // Where the file system ignores case, the file may have been recorded under another spelling.
        String recorded =
                file.toRealPath(LinkOption.NOFOLLOW_LINKS).getFileName().toString();
        return lines.contains(line(file, names.contains(name) ? name : recorded));
    }

    void checkReplaceable(String name, @Nullable Origin origin) throws IOException, OutputException {
        Path file = folder.resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !owns(name)) {
            String cause =
                    names.contains(name) ? " has been changed since Outward wrote it" : " was not written by Outward";
            throw new OutputException(
                    file + cause + ", so it is not replaced. Move or delete it, or choose another folder with --out.",
                    origin,
                    null);
        }
    }
}
