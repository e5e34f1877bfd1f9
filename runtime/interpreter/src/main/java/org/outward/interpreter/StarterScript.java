package org.outward.interpreter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.outward.data.ColumnNames;
import org.outward.data.DataFile;
import org.outward.data.LoadOptions;
import org.outward.data.Table;
import org.outward.data.Transform;
import org.outward.engine.Limits;
import org.outward.interpreter.internal.run.LossSide;
import org.outward.report.result.Losses;

/** Writes a first script for a data file: commented, fitted to its columns, and ready to run. */
public final class StarterScript {
    private static final int ROWS_FOR_A_TAIL = 20;
    private static final int ROWS_FOR_AN_INDEX = 50;
    private static final int ROWS_FOR_A_THIN_TAIL = 400;
    private static final int POINTS_PER_ROW = 20;
    private static final int QUICK_GRID = 60_000;

    private StarterScript() {}

    /**
     * Writes the script beside the data file, under a name that is not taken, and returns its path.
     *
     * @throws DataException if the data cannot be read without options
     */
    public static Path write(Path dataFile) throws IOException {
        String name = String.valueOf(dataFile.getFileName());
        if (name.matches("(?s).*[\"\u201c\u201d\u201e\\r\\n].*")) {
            throw new IOException("a script cannot name a file with a quotation mark in its name; rename the file");
        }
        String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
        String text = text(name, stem, StarterChoice.of(DataFile.read(dataFile, LoadOptions.AUTOMATIC, () -> false)));
        for (int attempt = 1; ; attempt++) {
            Path script = dataFile.resolveSibling(stem + (attempt == 1 ? "" : "-" + attempt) + ".risk");
            if (!Files.exists(script, LinkOption.NOFOLLOW_LINKS)) {
                return Files.writeString(script, text, StandardOpenOption.CREATE_NEW);
            }
        }
    }

    private static String text(String file, String stem, StarterChoice choice) {
        List<String> lines = new ArrayList<>();
        lines.add("# A first analysis of " + file + ". A line that starts with # is a comment.");
        lines.add("title \"Joint risk in " + stem + "\"");
        lines.add("");
        lines.add("# The columns to analyse together.");
        if (!choice.leftOut().isEmpty()) {
            lines.add("# The file also has: " + names(choice.leftOut()));
        }
        lines.add("load data \"" + file + "\" columns " + names(choice.table().names()));
        if (choice.transform() == Transform.LOG_RETURNS) {
            lines.add(
                    "# These look like prices, whose risk lies in their changes. Remove the next line if they are not.");
            lines.add("transform log returns");
        } else if (choice.transform() == Transform.DIFFERENCES) {
            lines.add(
                    "# These look like levels, whose risk lies in their changes. Remove the next line if they are not.");
            lines.add("transform differences");
        } else {
            lines.add("# If the columns are in different units, remove the # from the next line.");
            lines.add("# transform standardize");
        }
        lines.add("summary");
        lines.add("");
        lines.addAll(results(choice.table().complete()));
        return String.join("\n", lines) + "\n";
    }

    private static List<String> results(Table table) {
        int rows = table.rowCount();
        int dimension = table.names().size();
        if (rows < Limits.minimumRows(dimension)) {
            return List.of("# With more complete rows, this gives the joint risk:", "# measure rho");
        }
        List<String> lines = new ArrayList<>();
        lines.add("# A fine, even grid, so that the figures owe little to chance.");
        if (rows * POINTS_PER_ROW > QUICK_GRID) {
            lines.add("# Without the number of points it is finer still, and slower.");
        }
        lines.addAll(List.of(
                "set grid even"
                        + (rows * POINTS_PER_ROW > QUICK_GRID ? " " + rows * Math.max(1, QUICK_GRID / rows) : ""),
                ""));
        lines.add("# The joint risk, in the unit of the data.");
        lines.add(dimension > 1 ? "measure rho by column" : "measure rho");
        if (rows >= ROWS_FOR_A_TAIL) {
            lines.add("# The same for the most extreme rows only, and which rows those are.");
            lines.add("measure rho tail " + (rows >= ROWS_FOR_A_THIN_TAIL ? "5%" : "10%"));
            lines.add("show extremes 10");
        }
        boolean doubtful = dimension == 1 && LossSide.UNSAID.isDoubtful(table.frame());
        boolean low = doubtful || LossSide.UNSAID.of(table.frame()) == Losses.LOW;
        long losses = Arrays.stream(table.columns()[0])
                .filter(value -> low ? value < 0 : value > 0)
                .count();
        if (rows >= ROWS_FOR_AN_INDEX && (dimension > 1 || losses >= ROWS_FOR_A_TAIL)) {
            lines.addAll(List.of("", "# How heavy is the tail? The higher the index, the heavier."));
            if (doubtful) {
                lines.add("# Low values are taken as the losses. Write high in place of low if the high ones hurt.");
                lines.add("set losses low");
            }
            String subject = dimension == 1 ? " of total" : "";
            lines.addAll(List.of("evi ridge" + subject, "qqplot" + subject));
        }
        if (table.hasDates()) {
            lines.addAll(List.of(
                    "",
                    "# To follow the risk through time, remove the # from the next three lines.",
                    "# rolling 3 years every 1 month",
                    "#   measure rho",
                    "# end"));
        }
        return lines;
    }

    private static String names(List<String> columns) {
        return columns.stream().map(ColumnNames::inScript).collect(Collectors.joining(", "));
    }
}
