package org.outward.language.internal.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.jspecify.annotations.Nullable;
import org.outward.language.ast.Import;
import org.outward.language.ast.Script;
import org.outward.language.internal.scoping.ScriptFiles.UnusableException;
import org.outward.language.internal.syntax.ScriptParser;

/** The scripts of one program. An import is looked for among the unsaved texts, then on disk, then in the library. */
public final class ScriptSet extends ResourceSetImpl {
    /** Either the imported script, or why there is none. */
    public record Outcome(@Nullable Script script, String fault) {}

    public static final String STANDARD_RECIPES = "recipes/standard.risk";

    private static final String LIBRARY_SCHEME = "outward";
    private static final String LIBRARY_FOLDER = "/org/outward/library/";

    private final Map<Path, String> unsavedTexts;

    public ScriptSet(Map<Path, String> unsavedTexts) {
        this.unsavedTexts = unsavedTexts;
    }

    /** Its names are linked by {@link Linker}, once all its imports are there. */
    public Script parse(URI uri, String text) {
        Resource resource = new ResourceImpl(uri);
        resource.getContents()
                .add(new ScriptParser().parse(new StringReader(text)).getRootASTElement());
        getResources().add(resource);
        return script(resource);
    }

    /** The name under which a library script is imported, or null for any other script. */
    public static @Nullable String libraryName(URI uri) {
        return LIBRARY_SCHEME.equals(uri.scheme()) ? uri.path().substring(1) : null;
    }

    Outcome load(Import statement) {
        String written = statement.getPath();
        if (!written.toLowerCase(Locale.ROOT).endsWith(".risk")) {
            return new Outcome(null, "Only a script can be imported, and a script's name ends in .risk.");
        }
        try {
            Script found = find(statement.eResource().getURI(), written);
            return new Outcome(found, found == null ? "There is no script \"" + written + "\"." : "");
        } catch (UnusableException e) {
            return new Outcome(null, Objects.requireNonNull(e.getMessage()));
        } catch (IOException | InvalidPathException e) {
            return new Outcome(null, "The script \"" + written + "\" cannot be read.");
        }
    }

    private @Nullable Script find(URI importer, String written) throws IOException {
        if (libraryName(importer) == null) {
            Path file = ScriptFiles.resolve(ScriptFiles.path(importer), written);
            for (Resource known : getResources()) {
                Path path = ScriptFiles.path(known.getURI());
                if (path != null && isSameFile(path, file)) {
                    return script(known);
                }
            }
            for (Map.Entry<Path, String> unsaved : unsavedTexts.entrySet()) {
                if (isSameFile(unsaved.getKey().toAbsolutePath(), file)) {
                    return parse(ScriptFiles.uri(unsaved.getKey()), unsaved.getValue());
                }
            }
            if (Files.isRegularFile(file)) {
                return parse(
                        ScriptFiles.uri(isSameFile(file.normalize(), file) ? file.normalize() : file),
                        ScriptFiles.read(file));
            }
        }
        return fromLibrary(written.replace('\\', '/').replaceFirst("^\\./", ""));
    }

    private @Nullable Script fromLibrary(String name) throws IOException {
        if (!name.matches("[\\w-][\\w/-]*\\.risk")) {
            return null;
        }
        URI uri = URI.createURI(LIBRARY_SCHEME + ":/" + name);
        Resource known = getResource(uri, false);
        if (known != null) {
            return script(known);
        }
        try (InputStream in = ScriptSet.class.getResourceAsStream(LIBRARY_FOLDER + name)) {
            return in == null ? null : parse(uri, ScriptFiles.read(in));
        }
    }

    private static Script script(Resource resource) {
        return (Script) resource.getContents().get(0);
    }

    private static boolean isSameFile(Path a, Path b) throws IOException {
        return (Files.exists(a) && Files.exists(b))
                ? Files.isSameFile(a, b)
                : a.normalize().equals(b.normalize());
    }
}
