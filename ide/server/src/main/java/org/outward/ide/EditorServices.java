package org.outward.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.outward.ide.analysis.Analyses;
import org.outward.ide.analysis.Analysis;
import org.outward.ide.analysis.Diagnostic;
import org.outward.ide.analysis.Diagnostic.Fix;
import org.outward.ide.analysis.Diagnostics;
import org.outward.ide.analysis.Draft;
import org.outward.ide.analysis.Place;
import org.outward.ide.analysis.Places;
import org.outward.ide.data.DataExplanations;
import org.outward.ide.references.RenameException;
import org.outward.ide.references.Renaming;
import org.outward.ide.references.Usages;
import org.outward.language.DataCatalog;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.editing.Colour;
import org.outward.language.editing.Colours;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Fold;
import org.outward.language.editing.FormatEdits;
import org.outward.language.editing.Mention;
import org.outward.language.editing.OutlineItem;
import org.outward.language.editing.ScriptPaths;
import org.outward.language.editing.Span;
import org.outward.language.editing.Structure;
import org.outward.language.editing.assist.Completer;
import org.outward.language.editing.assist.DataExplainer;
import org.outward.language.editing.assist.Hover;
import org.outward.language.editing.assist.Hovers;
import org.outward.language.editing.assist.Proposal;

/**
 * All that an editor asks about a script. Any thread may call, and no call waits for a large data file: that is read in
 * the background, and the listeners hear when there is more to say. Offsets count UTF-16 units from the text's start.
 */
public final class EditorServices implements AutoCloseable {
    private final List<Consumer<Path>> listeners = new CopyOnWriteArrayList<>();
    private final Analyses analyses = new Analyses(script -> listeners.forEach(listener -> listener.accept(script)));
    private final DataExplainer data = new DataExplanations(analyses.reader());
    private final Places places = new Places();

    /** The problems that {@code outward check} finds. Those in an imported file stand on the line that leads there. */
    public List<Diagnostic> diagnostics(Draft draft) {
        Analysis analysis = analyses.of(draft);
        return new Diagnostics(analysis.program(), places).of(analysis.problems());
    }

    /** The problems of a run of this draft, placed on its lines in the same way. */
    public List<Diagnostic> faults(Draft draft, List<Problem> problems) {
        return new Diagnostics(analyses.of(draft).program(), places).of(problems);
    }

    /** The fixes for the problems on the lines of a stretch. */
    public List<Fix> fixes(Draft draft, Span span) {
        Source main = analyses.of(draft).program().main();
        int first = main.locate(span.offset(), 0).line();
        int last = main.locate(span.end(), 0).line();
        return diagnostics(draft).stream()
                .filter(diagnostic -> first <= diagnostic.line() && diagnostic.line() <= last)
                .flatMap(diagnostic -> diagnostic.fixes().stream())
                .distinct()
                .toList();
    }

    /** What may be typed at the cursor and agrees with the word begun there, best first. */
    public List<Proposal> complete(Draft draft, int offset) {
        DataCatalog catalog = analyses.reader().patientCatalog();
        Function<String, Program> load = text -> new Draft(draft.path(), text, draft.others()).load(catalog);
        return Completer.at(draft.path(), draft.text(), offset, load, data);
    }

    public Optional<Hover> hover(Draft draft, int offset) {
        return new Hovers(analyses.of(draft).program(), data).at(offset);
    }

    public List<OutlineItem> outline(Draft draft) {
        return Structure.outline(analyses.of(draft).program());
    }

    public List<Fold> folds(Draft draft) {
        return Structure.folds(analyses.of(draft).program());
    }

    /** The edits that do what {@code outward format} does, in order. */
    public List<Edit> format(Draft draft) {
        return FormatEdits.of(draft.text());
    }

    /** The lines, from 1, that get a "Run to here" link. */
    public List<Integer> runLines(Draft draft) {
        return Structure.runLines(analyses.of(draft).program());
    }

    /** Colours that tell columns, parameters and recipes apart, which the text alone does not. */
    public List<Colour> colours(Draft draft) {
        return Colours.of(analyses.of(draft).program().main());
    }

    /** Where the recipe or variable at an offset is declared; on an import, the start of its script. */
    public Optional<Place> definition(Draft draft, int offset) {
        Program program = analyses.of(draft).program();
        return ScriptPaths.importedAt(program, offset)
                .map(source -> places.of(source, new Span(0, 0)))
                .or(() -> declaration(program, offset).map(this::place));
    }

    /** The mentions in this script of the recipe or variable at an offset. */
    public List<Span> occurrences(Draft draft, int offset) {
        Source main = analyses.of(draft).program().main();
        EObject target = Mention.at(main, offset).map(Mention::target).orElse(null);
        return Mention.in(main).stream()
                .filter(mention -> target != null && target.equals(mention.target()))
                .map(Mention::span)
                .toList();
    }

    /**
     * The mentions of the recipe or variable at an offset: in what this script imports, and in the scripts that import
     * its declaration and are open, lie beside it, or lie anywhere in the folders.
     */
    public List<Place> references(Draft draft, int offset, boolean withDeclaration, List<Path> folders) {
        Analysis analysis = analyses.of(draft);
        return declaration(analysis.program(), offset).stream()
                .flatMap(declaration -> Usages.of(analysis, declaration, folders).mentions().stream())
                .filter(mention -> withDeclaration || !mention.isDeclaration())
                .map(this::place)
                .toList();
    }

    /** The name at an offset, if it can be renamed. */
    public Span renameable(Draft draft, int offset) throws RenameException {
        return Renaming.renameable(analyses.of(draft), offset, places).span();
    }

    /** The edits that rename all {@link #references}, for each file in order. Nothing is written. */
    public Map<Path, List<Edit>> rename(Draft draft, int offset, String newName, List<Path> folders)
            throws RenameException {
        Analysis analysis = analyses.of(draft);
        return Renaming.edits(analysis, Renaming.renameable(analysis, offset, places), newName.strip(), folders);
    }

    /**
     * The listener is told, on a background thread, the path of each script whose diagnostics should be redone because
     * a data file has been read, or a data file or imported script has changed on disk.
     */
    public void addListener(Consumer<Path> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Path> listener) {
        listeners.remove(listener);
    }

    /** For an editor that watches files itself. Without this call a change is noticed within a second. */
    public void fileChanged(Path file) {
        analyses.fileChanged(file);
    }

    /** Stops watching a script's files. */
    public void close(Path script) {
        analyses.close(script);
    }

    @Override
    public void close() {
        analyses.close();
        places.close();
    }

    private static Optional<Mention> declaration(Program program, int offset) {
        return Mention.at(program.main(), offset).flatMap(mention -> mention.declaration(program));
    }

    private Place place(Mention mention) {
        return places.of(mention.source(), mention.span());
    }
}
