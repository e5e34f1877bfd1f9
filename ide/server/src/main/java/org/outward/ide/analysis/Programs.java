package org.outward.ide.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.outward.language.DataCatalog;
import org.outward.language.Program;
import org.outward.language.editing.ScriptPaths;
import org.outward.language.loading.Scripts;

/** Parses and checks scripts with an editor's unsaved texts. */
public final class Programs {
    private Programs() {}

    /** Only the open scripts that this one imports are parsed, however many are open. */
    public static Program load(Path script, Map<Path, String> texts, DataCatalog catalog) {
        String text = texts.getOrDefault(script, "");
        Map<Path, String> given = new HashMap<>(texts);
        given.keySet().removeIf(file -> !file.equals(script) && !text.contains(String.valueOf(file.getFileName())));
        while (true) {
            Program program = Scripts.loadEdited(script, given, Map.of(), catalog);
            int before = given.size();
            for (Path imported : ScriptPaths.importedFiles(program)) {
                if (texts.containsKey(imported)) {
                    given.put(imported, texts.get(imported));
                }
            }
            if (given.size() == before) {
                return program;
            }
        }
    }
}
