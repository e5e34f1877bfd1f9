package org.outward.report.internal.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outward.report.internal.catalogue.plot.BacktestPlot;
import org.outward.report.internal.catalogue.plot.ContourChart;
import org.outward.report.internal.catalogue.plot.DataPlot;
import org.outward.report.internal.catalogue.plot.EviChart;
import org.outward.report.internal.catalogue.plot.EviErrorChart;
import org.outward.report.internal.catalogue.plot.ExtremesChart;
import org.outward.report.internal.catalogue.plot.LogVolumeChart;
import org.outward.report.internal.catalogue.plot.ParetoChart;
import org.outward.report.internal.catalogue.plot.RankChart;
import org.outward.report.internal.catalogue.plot.SignChart;
import org.outward.report.internal.catalogue.plot.SurfaceChart;
import org.outward.report.internal.catalogue.plot.TailFitPlot;
import org.outward.report.internal.catalogue.plot.VolumeChart;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.ListingKind.Entry;
import org.outward.report.internal.kind.ProseKind;
import org.outward.report.result.Averaged;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.Evi;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.Extremes;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.LogVolumePlot;
import org.outward.report.result.Note;
import org.outward.report.result.Notice;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.RankPlot;
import org.outward.report.result.RanksExport;
import org.outward.report.result.Result;
import org.outward.report.result.ResultsExport;
import org.outward.report.result.Rho;
import org.outward.report.result.Scores;
import org.outward.report.result.SignPlot;
import org.outward.report.result.Summary;
import org.outward.report.result.SurfacePlot;
import org.outward.report.result.Title;
import org.outward.report.result.Volume;
import org.outward.report.result.VolumePlot;

/** Which class describes which type of result. */
public final class Kinds {
    private static final Map<Class<?>, Function<Result, Kind>> KINDS = new HashMap<>();

    static {
        on(Title.class, title -> new ProseKind("title", title.text(), title.text()));
        on(Note.class, note -> new ProseKind("note", "", note.text()));
        on(Notice.class, notice -> new ProseKind("notice", "", notice.text()));

        on(Rho.class, RhoKind::new);
        on(Evi.class, EviKind::new);
        on(Volume.class, VolumeKind::new);
        on(LossFigure.class, LossKind::new);
        on(Averaged.class, averaged -> of(averaged.mean()));

        on(Summary.class, SummaryKind::of);
        on(Extremes.class, ScoredRows::ofExtremes);
        on(Scores.class, ScoredRows::ofScores);
        on(DataRows.Shown.class, DataRows::kind);
        on(Scenarios.class, Scenarios::kind);
        on(BacktestResult.class, BacktestKind::of);
        on(Gap.class, Kinds::gap);

        on(RanksExport.class, ExportKinds::ranks);
        on(ResultsExport.class, ExportKinds::results);

        on(DataRows.Exported.class, DataRows::kind);

        on(ContourExport.class, ContourExport::kind);
        on(TailFitPlot.class, TailFitPlot::kind);
        on(BacktestPlot.class, BacktestPlot::kind);
        on(DataPlot.class, DataPlot::kind);
        on(ParetoPlot.class, ParetoChart::kind);
        on(VolumePlot.class, VolumeChart::kind);
        on(LogVolumePlot.class, plot -> LogVolumeChart.KIND);
        on(EviPlot.class, EviChart::kind);
        on(EviErrorPlot.class, EviErrorChart::kind);
        on(ContourPlot.class, plot -> ContourChart.KIND);
        on(SignPlot.class, plot -> SignChart.KIND);
        on(RankPlot.class, RankChart::kind);
        on(SurfacePlot.class, SurfaceChart::kind);
        on(ExtremesPlot.class, ExtremesChart::kind);
    }

    private Kinds() {}

    private static <R> void on(Class<R> type, Function<R, Kind> describe) {
        KINDS.put(type, result -> describe.apply(type.cast(result)));
    }

    /** Describes any result but a study, whose cells each have their kind. */
    public static Kind of(Result result) {
        return Objects.requireNonNull(KINDS.get(result.getClass()), () -> "Kinds has no line for " + result.getClass())
                .apply(result);
    }

    public static FigureKind ofFigure(Figure figure) {
        return (FigureKind) of(figure);
    }

    private static Kind gap(Gap gap) {
        Entry entry = new Entry(gap.context().origin().text().strip(), "", Double.NaN, null);
        return new ListingKind("gap", "No result", "", List::of, new Fields(), () -> Stream.of(entry));
    }
}
