package org.outward.report.result;

import java.util.List;

/** A description of the data. The number of rows and their dates are in the context's basis. */
public record Summary(Context context, List<Column> columns) implements Result {

    public Summary {
        columns = List.copyOf(columns);
    }

    /** One column. A statistic that does not exist, such as the sd of one value, is NaN. */
    public record Column(String name, int count, int missing, double mean, double sd, double min, double max) {}
}
