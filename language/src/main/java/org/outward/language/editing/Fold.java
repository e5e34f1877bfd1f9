package org.outward.language.editing;

/** A block with its {@code end}, or a run of comment lines. Lines count from 1. */
public record Fold(int firstLine, int lastLine, boolean comment) {}
