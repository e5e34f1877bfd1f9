package org.outward.data;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** One way to cut a text into rows of cells. */
interface Splitter {
    interface Cursor {
        @Nullable
        Row next() throws IOException;
    }

    Cursor split(Reader text);

    Source.Form form();

    /** Such as "separated by tabs". */
    String description();
}
