package org.outward.report.result;

/** The numbers behind a chart. */
public sealed interface Plot extends Result
        permits ParetoPlot,
                VolumePlot,
                LogVolumePlot,
                EviPlot,
                EviErrorPlot,
                ContourPlot,
                SignPlot,
                RankPlot,
                SurfacePlot,
                ExtremesPlot {}
