package org.outward.report.result;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rank, order and Y of each row used, in the data's order.
 *
 * @param dates one for each row (null where a row has none), or empty for undated data
 * @param amounts the data with logarithms and standardizing undone
 */
public record RanksExport(
        Context context,
        String file,
        List<@Nullable LocalDate> dates,
        double[][] data,
        double[][] ranks,
        double[] order,
        double[] y,
        double[][] amounts)
        implements Export {
    public RanksExport(
            Context context,
            String file,
            List<@Nullable LocalDate> dates,
            double[][] data,
            double[][] ranks,
            double[] order,
            double[] y) {
        this(context, file, dates, data, ranks, order, y, data);
    }
}
