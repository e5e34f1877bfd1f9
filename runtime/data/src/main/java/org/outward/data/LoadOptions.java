package org.outward.data;

import org.jspecify.annotations.Nullable;

/**
 * How to read a file. A null component is decided from the file. Equal options read a file equally, so they can be
 * part of a cache key.
 *
 * @param sheet the name of a workbook's sheet
 * @param dateColumn the column that dates the rows
 * @param headerLine the line that holds the column names, counted from 1; 0 if there is none
 * @param separator one character, or "tab" or "space"
 * @param decimal "." or ","
 * @param datePattern such as "dd/MM/yyyy"
 * @param encoding such as "windows-1252"
 */
public record LoadOptions(
        @Nullable String sheet,
        @Nullable String dateColumn,
        @Nullable Integer headerLine,
        @Nullable String separator,
        @Nullable String decimal,
        @Nullable String datePattern,
        @Nullable String encoding) {

    /** Everything is decided from the file. */
    public static final LoadOptions AUTOMATIC = new LoadOptions(null, null, null, null, null, null, null);

    public LoadOptions withSheet(String name) {
        return new LoadOptions(name, dateColumn, headerLine, separator, decimal, datePattern, encoding);
    }

    public LoadOptions withDateColumn(String name) {
        return new LoadOptions(sheet, name, headerLine, separator, decimal, datePattern, encoding);
    }

    public LoadOptions withHeaderLine(int line) {
        return new LoadOptions(sheet, dateColumn, line, separator, decimal, datePattern, encoding);
    }

    public LoadOptions withSeparator(String mark) {
        return new LoadOptions(sheet, dateColumn, headerLine, mark, decimal, datePattern, encoding);
    }

    public LoadOptions withDecimal(String mark) {
        return new LoadOptions(sheet, dateColumn, headerLine, separator, mark, datePattern, encoding);
    }

    public LoadOptions withDatePattern(String pattern) {
        return new LoadOptions(sheet, dateColumn, headerLine, separator, decimal, pattern, encoding);
    }

    public LoadOptions withEncoding(String name) {
        return new LoadOptions(sheet, dateColumn, headerLine, separator, decimal, datePattern, name);
    }
}
