package org.outward.report.output;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table to export, whose rows are made as they are written.
 *
 * @param row gives a row's cells, each a String, a Number, a LocalDate, or null where it is empty
 * @param ascii whether all its text is ASCII
 */
record Spreadsheet(
        String name, List<String> header, int rows, IntFunction<List<@Nullable Object>> row, boolean ascii) {}
