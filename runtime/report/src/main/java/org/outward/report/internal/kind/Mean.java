package org.outward.report.internal.kind;

import org.outward.report.result.Context;
import org.outward.report.result.Result;

/** Averages what one statement gives in the replications. Those of an inner {@code repeat} are pooled with the rest. */
public interface Mean {
    void add(Result result);

    Result result(Context context);
}
