package org.outward.report.result;

import java.util.List;

/** Quantile contours over two columns of data. A closed contour ends with its first point; under a positive grid it is an open arc. */
public record ContourPlot(Context context, double[][] data, List<Curve> contours) implements Plot {

    public ContourPlot {
        contours = List.copyOf(contours);
    }
}
