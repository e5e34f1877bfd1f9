package org.outward.report.result;

import java.util.List;

/** Quantile contours over two columns of data. Each contour is closed when drawn. */
public record ContourPlot(Context context, double[][] data, List<Curve> contours) implements Plot {

    public ContourPlot {
        contours = List.copyOf(contours);
    }
}
