package org.outward.language.internal.scoping;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;
import org.outward.language.internal.Limits;

/** Turns the bytes of scripts into text, and the names of files into paths. */
public final class ScriptFiles {
    /** A script that cannot be used; the message is a sentence for its author. */
    public static final class UnusableException extends IOException {
        private static final long serialVersionUID = 1;

        UnusableException(String message) {
            super(message);
        }
    }

    private ScriptFiles() {}

    public static String read(Path script) throws IOException {
        try (InputStream in = Files.newInputStream(script)) {
            return read(in);
        }
    }

    /** Reads any of the encodings that Notepad saves in, without the byte-order mark. */
    static String read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.SCRIPT_BYTES + 1);
        if (bytes.length > Limits.SCRIPT_BYTES) {
            throw new UnusableException("This file is larger than 1 MB, the limit for a script.");
        }
        String text = new String(bytes, charset(bytes));
        if (text.indexOf('\0') >= 0) {
            throw new UnusableException("This file is not plain text, so it cannot be a script.");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF) {
            return StandardCharsets.UTF_8;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        }
    }

    public static URI uri(Path path) {
        return URI.createURI(path.toAbsolutePath().toUri().toString());
    }

    /** Null for a script that is no file: one from the library, or one that was never saved. */
    public static @Nullable Path path(URI uri) {
        if (!"file".equals(uri.scheme()) || !uri.isHierarchical()) {
            return null;
        }
        String path = URI.decode(uri.devicePath());
        try {
            if (path.startsWith("///")) {
                path = path.substring(2);
            }
            // A Windows drive arrives as /C:/folder.
            return Path.of(File.separatorChar == '\\' ? path.replaceFirst("^/(?=[A-Za-z]:)", "") : path);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /**
     * The file that a script names. A path written on Windows also finds its file on other systems.
     *
     * @param script null for the working folder
     */
    public static Path resolve(@Nullable Path script, String written) {
        Path base = script == null ? Path.of("script").toAbsolutePath() : script;
        Path file = base.resolveSibling(written);
        if (written.indexOf('\\') >= 0 && !Files.exists(file)) {
            Path slashed = base.resolveSibling(written.replace('\\', '/'));
            return Files.exists(slashed) ? slashed : file;
        }
        return file;
    }
}
