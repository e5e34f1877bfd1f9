package org.outward.ide.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.outward.language.DataCatalog;
import org.outward.language.Program;
import org.outward.language.editing.ScriptPaths;
import org.outward.language.loading.Scripts;

/**
 * A script as an editor holds it, saved or not.
 *
 * @param path the file need not exist; relative names in the script start from its folder
 * @param others the texts of other open scripts, which stand in for their files
 */
public record Draft(Path path, String text, Map<Path, String> others) {
    public Draft {
        path = ScriptPaths.canonical(path);
        Map<Path, String> byCanonicalPath = new HashMap<>();
        others.forEach((file, content) -> byCanonicalPath.put(ScriptPaths.canonical(file), content));
        byCanonicalPath.remove(path);
        others = Map.copyOf(byCanonicalPath);
    }

    public static Draft of(Path path, String text) {
        return new Draft(path, text, Map.of());
    }

    public Program load(DataCatalog catalog) {
        return Scripts.loadEdited(path, texts(), Map.of(), catalog);
    }

    /** This text and the others. */
    public Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>(others);
        texts.put(path, text);
        return texts;
    }
}
