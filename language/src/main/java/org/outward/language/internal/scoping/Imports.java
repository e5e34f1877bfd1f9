package org.outward.language.internal.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;
import org.outward.language.ast.Import;
import org.outward.language.ast.Script;
import org.outward.language.internal.Limits;
import org.outward.language.internal.scoping.ScriptFiles.UnusableException;

/** Finds what a script imports: in its resource set, where an editor keeps unsaved text; on disk; or in the library. */
public final class Imports {
    /** Either the imported script, or why there is none. */
    public record Outcome(@Nullable Script script, String fault) {}

    public static final String STANDARD_RECIPES = "recipes/standard.risk";

    private static final String LIBRARY_SCHEME = "outward";
    private static final String LIBRARY_FOLDER = "/org/outward/library/";

    private Imports() {}

    /** The script itself, then all that it imports, directly or not, nearest first. Stops just past the limit. */
    public static List<Script> closure(Script script) {
        return Declarations.of(script).closure();
    }

    static List<Script> findClosure(Script script) {
        List<Script> scripts = new ArrayList<>(List.of(script));
        for (int i = 0; i < scripts.size(); i++) {
            Declarations declarations = Declarations.of(scripts.get(i));
            for (Import statement : declarations.imports()) {
                if (scripts.size() > Limits.IMPORTED_FILES + 1) {
                    return scripts;
                }
                Script imported = declarations.outcome(statement).script();
                if (imported != null && !scripts.contains(imported)) {
                    scripts.add(imported);
                }
            }
        }
        return scripts;
    }

    /** The name under which a library script is imported, or null for any other script. */
    public static @Nullable String libraryName(URI uri) {
        return LIBRARY_SCHEME.equals(uri.scheme()) && uri.hasAbsolutePath()
                ? uri.path().substring(1)
                : null;
    }

    static Outcome load(Import statement) {
        Resource importer = statement.eResource();
        String written = statement.getPath();
        if (!written.toLowerCase(Locale.ROOT).endsWith(".risk")) {
            return new Outcome(null, "Only a script can be imported, and a script's name ends in .risk.");
        }
        try {
            Resource found = find(importer, written);
            return found == null
                    ? new Outcome(null, "There is no script \"" + written + "\".")
                    : new Outcome((Script) found.getContents().get(0), "");
        } catch (UnusableException e) {
            return new Outcome(null, Objects.requireNonNull(e.getMessage()));
        } catch (IOException | InvalidPathException e) {
            return new Outcome(null, "The script \"" + written + "\" cannot be read.");
        }
    }

    private static @Nullable Resource find(Resource importer, String written) throws IOException {
        if (libraryName(importer.getURI()) == null) {
            Path file = ScriptFiles.resolve(ScriptFiles.path(importer.getURI()), written);
            for (Resource known : importer.getResourceSet().getResources()) {
                Path path = ScriptFiles.path(known.getURI());
                if (path != null && isSameFile(path, file)) {
                    return known;
                }
            }
            if (Files.isRegularFile(file)) {
                URI uri = ScriptFiles.uri(isSameFile(file.normalize(), file) ? file.normalize() : file);
                try (InputStream in =
                        importer.getResourceSet().getURIConverter().createInputStream(uri)) {
                    return ScriptFiles.parse(importer.getResourceSet(), uri, ScriptFiles.read(in));
                }
            }
        }
        return fromLibrary(importer, written.replace('\\', '/').replaceFirst("^\\./", ""));
    }

    private static @Nullable Resource fromLibrary(Resource importer, String name) throws IOException {
        if (!name.matches("[\\w-][\\w/-]*\\.risk")) {
            return null;
        }
        URI uri = URI.createURI(LIBRARY_SCHEME + ":/" + name);
        for (Resource known : importer.getResourceSet().getResources()) {
            if (uri.equals(known.getURI())) {
                return known;
            }
        }
        try (InputStream in = Imports.class.getResourceAsStream(LIBRARY_FOLDER + name)) {
            return in == null ? null : ScriptFiles.parse(importer.getResourceSet(), uri, ScriptFiles.read(in));
        }
    }

    private static boolean isSameFile(Path a, Path b) throws IOException {
        return (Files.exists(a) && Files.exists(b))
                ? Files.isSameFile(a, b)
                : a.normalize().equals(b.normalize());
    }
}
