package org.outward.language.editing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Import;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.scoping.ScriptFiles;

/** The files that a script names. */
public final class ScriptPaths {
    private ScriptPaths() {}

    /** The spelling by which an editor tells files apart. */
    public static Path canonical(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The script that the import at an offset of the main script brings. */
    public static Optional<Source> importedAt(Program program, int offset) {
        Declarations declarations = Declarations.of(program.script());
        return declarations.imports().stream()
                .filter(statement -> Span.of(program.locate(statement)).touches(offset))
                .flatMap(statement -> program.sources().stream()
                        .filter(source -> source.script()
                                .equals(declarations.outcome(statement).script())))
                .findFirst();
    }

    /** The files that the program's imports name, whether or not they exist. */
    public static Set<Path> importedFiles(Program program) {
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
    public static Optional<Path> resolve(Path script, String written) {
        try {
            return Optional.of(canonical(ScriptFiles.resolve(script, written)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
