package org.outward.language;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.jspecify.annotations.Nullable;
import org.outward.language.ast.Script;
import org.outward.language.internal.scoping.Imports;
import org.outward.language.internal.scoping.Linker;
import org.outward.language.internal.scoping.ScriptFiles;
import org.outward.language.internal.validation.Checker;

/** The way in: from a script's text to a checked {@link Program}. A bad script gives problems, never an exception. */
public final class Scripts {
    private Scripts() {}

    /**
     * Parses, links and checks a script. The program's trees may then be read from any number of threads.
     *
     * @param unsavedText stands in for the file's content, if given
     * @param settings values for top-level parameters, as typed after {@code --set}
     */
    public static Program load(
            Path script, @Nullable String unsavedText, Map<String, String> settings, DataCatalog catalog) {
        return loadEdited(script, unsavedText == null ? Map.of() : Map.of(script, unsavedText), settings, catalog);
    }

    /** As {@link #load}, with the unsaved text of any scripts, imported ones included. */
    public static Program loadEdited(
            Path script, Map<Path, String> unsavedTexts, Map<String, String> settings, DataCatalog catalog) {
        String text = unsavedTexts.get(script);
        try {
            text = text == null ? read(script) : text;
        } catch (IOException e) {
            return unreadable(script, e);
        }
        Resource main = ScriptFiles.parse(ScriptFiles.uri(script), text);
        List<Resource> resources = new ResourceSetImpl().getResources();
        resources.add(main);
        unsavedTexts.forEach((path, unsaved) -> {
            if (!path.equals(script)) {
                resources.add(ScriptFiles.parse(ScriptFiles.uri(path), unsaved));
            }
        });
        List<Source> sources = sources(main, script);
        sources.forEach(source -> Linker.link(source.script()));
        return check(sources, settings, catalog);
    }

    /** Checks a resource that an editor has parsed. The program shares its tree, and is for the editor's thread. */
    public static Program check(Resource resource, DataCatalog catalog) {
        Path path = ScriptFiles.path(resource.getURI());
        return check(sources(resource, path == null ? null : path.getFileName()), Map.of(), catalog);
    }

    /**
     * The text of a script file, in UTF-8, UTF-16 or Windows-1252, without a byte-order mark.
     *
     * @throws IOException also for a file that is too large or is not text
     */
    public static String read(Path script) throws IOException {
        try (InputStream in = Files.newInputStream(script)) {
            return ScriptFiles.read(in);
        }
    }

    private static Program check(List<Source> sources, Map<String, String> settings, DataCatalog catalog) {
        Program unchecked = new Program(sources, Settings.bind(sources, settings), List.of(), Map.of());
        Checker.Findings findings = Checker.check(unchecked, settings.keySet(), catalog);
        return new Program(sources, unchecked.bindings(), findings.problems(), findings.columns());
    }

    private static List<Source> sources(Resource main, @Nullable Path shown) {
        Path mainPath = ScriptFiles.path(main.getURI());
        List<Source> sources = new ArrayList<>();
        for (Script script : Imports.closure((Script) main.getContents().get(0))) {
            URI uri = script.eResource().getURI();
            Path path = ScriptFiles.path(uri);
            String name =
                    Objects.requireNonNullElse(Imports.libraryName(uri), path == null ? "script" : path.toString());
            if (shown != null && sources.isEmpty()) {
                name = shown.toString();
            } else if (shown != null && path != null && mainPath != null && mainPath.getParent() != null) {
                if (Objects.equals(path.getRoot(), mainPath.getRoot())) {
                    Path relative = mainPath.getParent().normalize().relativize(path.normalize());
                    name = shown.resolveSibling(relative).normalize().toString();
                }
            }
            sources.add(new Source(name, path, script));
        }
        return sources;
    }

    private static Program unreadable(Path script, IOException cause) {
        String message = "This script cannot be read.";
        String fix = "Check that you may read the file and that no other program has locked it.";
        if (cause instanceof ScriptFiles.UnusableException) {
            message = Objects.requireNonNull(cause.getMessage());
            fix = "Give the name of a .risk script. A script reads its data with `load data \"file\"`.";
        } else if (Files.isDirectory(script)) {
            message = "This is a folder, not a script.";
            fix = "Give the name of a .risk file in it.";
        } else if (!Files.exists(script)) {
            message = "There is no such script.";
            fix = "Check the spelling of its name and its folder.";
        }
        List<Source> sources = sources(ScriptFiles.parse(ScriptFiles.uri(script), ""), script);
        Location whole = new Location(script.toString(), sources.get(0).path(), 0, 1, 0, 0, "");
        Problem problem =
                new Problem(Problem.Severity.ERROR, "unreadable-script", whole, message, fix, List.of(), List.of());
        return new Program(sources, new Bindings(Map.of()), List.of(problem), Map.of());
    }
}
