package org.outward.ide;

/** A quick fix. */
public record Fix(String title, Edit edit) {}
