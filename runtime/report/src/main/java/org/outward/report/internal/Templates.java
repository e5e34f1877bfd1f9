package org.outward.report.internal;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The HTML templates, which escape every value unless it is marked as HTML. */
public final class Templates {

    private Templates() {}

    public static Template compile(String name) {
        return Mustache.compiler()
                .withEscaper(Escapers.simple(
                        new String[] {"&", "&amp;"},
                        new String[] {"<", "&lt;"},
                        new String[] {">", "&gt;"},
                        new String[] {"\"", "&quot;"},
                        new String[] {"'", "&#39;"}))
                .emptyStringIsFalse(true)
                .compile(text(name));
    }

    /** A resource beside this class, with line feeds whatever the checkout's line ends. */
    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
