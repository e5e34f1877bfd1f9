package org.outward.language.editing.assist;

import org.outward.language.DataRequest;
import org.outward.language.KnownColumn;

/** Explains data, which the language itself never reads. */
public interface DataExplainer {
    Explanation column(KnownColumn column);

    Explanation file(DataRequest request);
}
