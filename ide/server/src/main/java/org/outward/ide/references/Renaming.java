package org.outward.ide.references;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outward.ide.analysis.Analysis;
import org.outward.ide.analysis.Places;
import org.outward.language.DataCatalog;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Mention;
import org.outward.language.editing.RenameChecks;
import org.outward.language.editing.ScriptPaths;
import org.outward.language.loading.Scripts;

/** Renames a recipe or variable, but only if every script then means what it meant before. */
public final class Renaming {
    private Renaming() {}

    /** The mention at an offset, if its name may be changed. */
    public static Mention renameable(Analysis analysis, int offset, Places places) throws RenameException {
        Program program = analysis.program();
        Optional<Mention> mention = Mention.at(program.main(), offset);
        Mention declaration = mention.flatMap(found -> found.declaration(program))
                .orElseThrow(() -> new RenameException("Only recipes, parameters and the names in `for each` can be"
                        + " renamed. To give a column another name, load it with `columns Old as New`."));
        Path file = declaration.source().path();
        if (file == null || places.isLibraryCopy(file)) {
            throw new RenameException("`" + declaration.name() + "` belongs to Outward's library, which cannot be"
                    + " changed. Copy the recipe into a script of your own, and rename it there.");
        }
        return mention.orElseThrow();
    }

    public static Map<Path, List<Edit>> edits(Analysis analysis, Mention mention, String newName, List<Path> folders)
            throws RenameException {
        if (!RenameChecks.isName(newName)) {
            throw new RenameException("`" + newName + "` cannot be a name. A name is one word of letters, digits and _,"
                    + " and starts with a letter.");
        }
        Mention declaration = mention.declaration(analysis.program()).orElseThrow();
        Usages usages = Usages.of(analysis, declaration, folders);
        if (!usages.complete()) {
            throw new RenameException("The open folder holds too many files to find every script that uses `"
                    + declaration.name() + "`. Open a smaller folder, and rename it there.");
        }
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        Map<Path, String> renamed = analysis.draft().texts();
        for (Mention use : usages.mentions()) {
            Path file =
                    ScriptPaths.canonical(Objects.requireNonNull(use.source().path()));
            List<Edit> inFile = edits.computeIfAbsent(file, key -> new ArrayList<>());
            inFile.add(new Edit(use.span(), newName));
            renamed.put(file, Edit.apply(use.source().text(), inFile));
        }
        for (Program program : usages.programs()) {
            Location broken =
                    RenameChecks.useOnBrokenLine(program, declaration.name()).orElse(null);
            if (broken != null) {
                throw new RenameException("Line " + broken.line() + " of " + broken.file() + " has `"
                        + declaration.name() + "` in it but cannot be read. Mend that line first.");
            }
            Path script =
                    ScriptPaths.canonical(Objects.requireNonNull(program.main().path()));
            Program before = Scripts.loadEdited(script, analysis.draft().texts(), Map.of(), DataCatalog.NONE);
            Program after = Scripts.loadEdited(script, renamed, Map.of(), DataCatalog.NONE);
            if (!RenameChecks.meansTheSame(before, after)) {
                throw new RenameException("`" + newName + "` already means something else in " + script.getFileName()
                        + ", so the script would change. Choose another name.");
            }
        }
        return edits;
    }
}
