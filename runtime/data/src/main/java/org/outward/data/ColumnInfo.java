package org.outward.data;

/** A column of a file. */
public record ColumnInfo(String name, ColumnKind kind) {}
