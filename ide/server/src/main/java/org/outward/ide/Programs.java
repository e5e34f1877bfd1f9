package org.outward.ide;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outward.language.DataCatalog;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Import;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.scoping.ScriptFiles;
import org.outward.language.loading.Scripts;

/** Parses and checks scripts with an editor's unsaved texts. */
final class Programs {
    private Programs() {}

    /** Only the open scripts that this one imports are parsed, however many are open. */
    static Program load(Path script, Map<Path, String> texts, DataCatalog catalog) {
        String text = texts.getOrDefault(script, "");
        Map<Path, String> given = new HashMap<>(texts);
        given.keySet().removeIf(file -> !file.equals(script) && !text.contains(String.valueOf(file.getFileName())));
        while (true) {
            Program program = Scripts.loadEdited(script, given, Map.of(), catalog);
            int before = given.size();
            for (Path imported : importedFiles(program)) {
                if (texts.containsKey(imported)) {
                    given.put(imported, texts.get(imported));
                }
            }
            if (given.size() == before) {
                return program;
            }
        }
    }

    /** The files that the program's imports name, whether or not they exist. */
    static Set<Path> importedFiles(Program program) {
        Set<Path> files = new HashSet<>();
        for (Source source : program.sources()) {
            if (source.path() != null) {
                for (Import statement : Declarations.of(source.script()).imports()) {
                    resolve(source.path(), statement.getPath()).ifPresent(files::add);
                }
            }
        }
        return files;
    }

    /** Empty for a name that no file can have. */
    static Optional<Path> resolve(Path script, String written) {
        try {
            return Optional.of(Draft.canonical(ScriptFiles.resolve(script, written)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
