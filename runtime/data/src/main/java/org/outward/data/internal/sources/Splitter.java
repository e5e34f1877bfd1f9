package org.outward.data.internal.sources;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.cells.Row;

/** One way to cut a text into rows of cells. */
interface Splitter {
    interface Cursor {
        @Nullable
        Row next() throws IOException;
    }

    Cursor split(Reader text);

    RowSource.Form form();

    /** Such as "separated by tabs". */
    String description();
}
