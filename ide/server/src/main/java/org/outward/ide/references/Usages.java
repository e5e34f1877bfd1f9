package org.outward.ide.references;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.outward.common.Spelling;
import org.outward.ide.analysis.Analysis;
import org.outward.language.DataCatalog;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Script;
import org.outward.language.editing.Mention;
import org.outward.language.editing.ScriptPaths;
import org.outward.language.loading.Scripts;

/**
 * Every mention of one recipe or variable.
 *
 * @param programs those that contain the declaration
 * @param mentions by file and offset, each once
 * @param complete false if the folders were too large to search to the end
 */
public record Usages(List<Program> programs, List<Mention> mentions, boolean complete) {
    /** A mention's place, which is the same in each program that has its script, under whatever path. */
    private record Key(String file, int offset) {
        static Key of(Mention mention) {
            return new Key(identity(mention.source()), mention.span().offset());
        }
    }

    public static Usages of(Analysis analysis, Mention declaration, List<Path> folders) {
        List<Program> programs = new ArrayList<>(List.of(analysis.program()));
        boolean complete = true;
        if (isSeenByImporters(declaration.node())) {
            Path script = analysis.draft().path();
            Path home = ScriptPaths.canonical(
                    Objects.requireNonNullElse(declaration.source().path(), script));
            Importers importers = new Importers(folders, List.of(script, home));
            Map<Path, String> texts = analysis.draft().texts();
            String file = identity(declaration.source());
            for (Path candidate : importers.candidates(texts)) {
                if (!candidate.equals(script)) {
                    Program program = Scripts.loadEdited(candidate, texts, Map.of(), DataCatalog.NONE);
                    if (program.sources().stream()
                            .anyMatch(source -> identity(source).equals(file))) {
                        programs.add(program);
                    }
                }
            }
            complete = importers.isComplete();
        }
        return new Usages(programs, mentions(programs, declaration), complete);
    }

    private static List<Mention> mentions(List<Program> programs, Mention declaration) {
        Key wanted = Key.of(declaration);
        String name = Spelling.fold(declaration.name());
        Map<Key, Mention> found = new TreeMap<>(Comparator.comparing(Key::file).thenComparingInt(Key::offset));
        Set<String> searched = new HashSet<>();
        for (Program program : programs) {
            for (Source source : program.sources()) {
                if (searched.add(identity(source))) {
                    Mention.in(source).stream()
                            .filter(mention -> Spelling.fold(mention.name()).equals(name))
                            .filter(mention ->
                                    mention.declaration(program).map(Key::of).equals(Optional.of(wanted)))
                            .forEach(mention -> found.put(Key.of(mention), mention));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static boolean isSeenByImporters(EObject declaration) {
        return declaration instanceof Recipe
                || declaration instanceof RecipeParameter
                || declaration.eContainer() instanceof Script;
    }

    static String identity(Source source) {
        Path path = source.path();
        if (path == null) {
            return source.name();
        }
        try {
            return path.toRealPath().toString();
        } catch (IOException neverSaved) {
            return ScriptPaths.canonical(path).toString();
        }
    }
}
