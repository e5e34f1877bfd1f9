package org.outward.eclipse.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.CoreException;
import org.outward.eclipse.OutwardPlugin;
import org.outward.ide.analysis.Diagnostic;
import org.outward.ide.analysis.Draft;

/** Marks what stopped a run, for as long as the script reads as it did then. Not for the UI thread. */
public final class Faults {
    private static final Map<Path, String> MARKED_TEXTS = new ConcurrentHashMap<>();

    private Faults() {}

    public static void mark(Draft ran, List<Diagnostic> faults) throws CoreException {
        OpenScript open = OpenScript.at(ran.path()).orElse(null);
        if (open != null && !open.document().get().equals(ran.text())) {
            return;
        }
        // A run begins with the editor's own check, whose errors have their markers already.
        List<Diagnostic> known =
                open == null ? List.of() : OutwardPlugin.get().services().diagnostics(ran);
        MARKED_TEXTS.put(ran.path(), ran.text());
        Markers.FAULTS.show(
                ran.path(),
                faults.stream()
                        .filter(fault -> known.stream()
                                .noneMatch(other -> other.line() == fault.line()
                                        && other.code().equals(fault.code())))
                        .toList());
    }

    public static void clear(Path script) throws CoreException {
        if (MARKED_TEXTS.remove(script) != null) {
            Markers.FAULTS.show(script, List.of());
        }
    }

    static void clearIfEdited(Draft now) throws CoreException {
        if (!now.text().equals(MARKED_TEXTS.get(now.path()))) {
            clear(now.path());
        }
    }
}
