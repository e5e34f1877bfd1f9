package org.outward.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.outward.report.result.Export;
import org.outward.report.result.Study;

/** Names the files of an export statement that ran in several cases. */
public final class ExportNames {

    private ExportNames() {}

    /** A name for each cell: the script's own, with the case added where cases would overwrite each other. */
    public static List<String> of(List<Study.Cell> exports) {
        Map<String, Long> uses =
                exports.stream().collect(Collectors.groupingBy(ExportNames::file, Collectors.counting()));
        Map<String, Integer> taken = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Study.Cell cell : exports) {
            String file = file(cell);
            int dot = file.lastIndexOf('.');
            if (uses.getOrDefault(file, 0L) == 1 || dot < 0) {
                names.add(file);
                continue;
            }
            String label = Labels.of(cell.cases()).replaceAll("[^\\p{L}\\p{N}.]+", "-");
            String stem =
                    file.substring(0, dot) + "-" + Texts.shortened(label, 60).replaceAll("[-.]+$", "");
            int use = taken.merge(stem.toLowerCase(Locale.ROOT), 1, Integer::sum);
            names.add(stem + (use == 1 ? "" : "_" + use) + file.substring(dot));
        }
        return names;
    }

    private static String file(Study.Cell cell) {
        return ((Export) cell.result()).file();
    }
}
