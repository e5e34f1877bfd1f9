package org.outward.ide.analysis;

import org.outward.language.editing.Edit;

/** A quick fix. */
public record Fix(String title, Edit edit) {}
