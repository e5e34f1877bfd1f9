package org.outward.ide.lsp;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the addresses that editors send, however they escape them. */
final class Uris {
    private static final Pattern FILE = Pattern.compile("(?i)file:(?://([^/]*))?(/.*)");
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private Uris() {}

    /** Empty for an address that is no file, such as that of an untitled text. */
    static Optional<Path> file(String uri) {
        try {
            return fileName(uri, File.separatorChar == '\\')
                    .map(name -> Path.of(name).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    static Optional<String> fileName(String uri, boolean windows) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = decode(Objects.requireNonNullElse(parts.group(1), ""));
        String path = decode(parts.group(2));
        if (host.matches("[A-Za-z]:")) {
            path = "/" + host + path;
        } else if (!host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
            return Optional.of("//" + host + path);
        }
        return Optional.of(windows ? path.replaceFirst("^/(?=[A-Za-z]:)", "") : path);
    }

    private static String decode(String text) {
        return URLDecoder.decode(
                LONE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
