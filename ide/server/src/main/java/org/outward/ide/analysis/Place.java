package org.outward.ide.analysis;

import java.nio.file.Path;
import org.outward.language.editing.Span;

/**
 * A stretch of some script.
 *
 * @param file for a library script, a read-only copy that lasts until the services are closed
 * @param text the whole script
 */
public record Place(Path file, String text, Span span) {}
