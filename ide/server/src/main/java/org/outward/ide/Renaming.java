package org.outward.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outward.language.DataCatalog;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.internal.Spelling;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Scanner;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;

/** Renames a recipe or variable, but only if every script then means what it meant before. */
final class Renaming {
    private Renaming() {}

    /** The mention at an offset, if its name may be changed. */
    static Mention renameable(Analysis analysis, int offset, Places places) throws RenameException {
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

    static Map<Path, List<Edit>> edits(Analysis analysis, Mention mention, String newName, List<Path> folders)
            throws RenameException {
        List<Token> tokens = Scanner.scan(newName);
        if (tokens.size() != 1 || !tokens.get(0).isWord()) {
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
            Path file = Draft.canonical(Objects.requireNonNull(use.source().path()));
            List<Edit> inFile = edits.computeIfAbsent(file, key -> new ArrayList<>());
            inFile.add(new Edit(use.span(), newName));
            renamed.put(file, Edit.apply(use.source().text(), inFile));
        }
        for (Program program : usages.programs()) {
            requireNoBrokenUse(program, declaration.name());
            Path script = Draft.canonical(Objects.requireNonNull(program.main().path()));
            Program before = Programs.load(script, analysis.draft().texts(), DataCatalog.NONE);
            Program after = Programs.load(script, renamed, DataCatalog.NONE);
            if (errors(after) > errors(before) || !meaning(after).equals(meaning(before))) {
                throw new RenameException("`" + newName + "` already means something else in " + script.getFileName()
                        + ", so the script would change. Choose another name.");
            }
        }
        return edits;
    }

    /** What a word on an unreadable line refers to is unknown, and left as it is it might later name a column. */
    private static void requireNoBrokenUse(Program program, String name) throws RenameException {
        for (Source source : program.sources()) {
            for (Line line : ScriptText.of(source.script()).lines()) {
                for (Token token : line.fault() == Line.Fault.NONE ? List.<Token>of() : line.tokens()) {
                    if (token.kind() == Token.Kind.NAME
                            && Spelling.fold(token.text()).equals(Spelling.fold(name))) {
                        throw new RenameException(
                                "Line " + source.locate(token.offset(), 0).line() + " of " + source.name() + " has `"
                                        + name + "` in it but cannot be read. Mend that line first.");
                    }
                }
            }
        }
    }

    private static long errors(Program program) {
        return program.problems().stream().filter(Problem::isError).count();
    }

    /** The program without its spellings: each node's kind and role, and what each name refers to. */
    private static List<String> meaning(Program program) {
        List<String> meaning = new ArrayList<>();
        for (Source source : program.sources()) {
            source.script().eAllContents().forEachRemaining(node -> {
                String target = Mention.of(source, node)
                        .map(Mention::target)
                        .map(found -> EcoreUtil.getURI(found).toString())
                        .orElse("");
                meaning.add(node.eClass().getName() + " "
                        + node.eContainingFeature().getName() + " " + target);
            });
        }
        return meaning;
    }
}
