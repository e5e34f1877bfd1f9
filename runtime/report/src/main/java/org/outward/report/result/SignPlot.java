package org.outward.report.result;

import java.util.List;

/** Sign curves, each running from the centre outwards, over two columns of data. */
public record SignPlot(Context context, double[][] data, List<Curve> curves) implements Plot {

    public SignPlot {
        curves = List.copyOf(curves);
    }
}
