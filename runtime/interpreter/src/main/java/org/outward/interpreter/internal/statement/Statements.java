package org.outward.interpreter.internal.statement;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.AddColumn;
import org.outward.language.ast.AppendData;
import org.outward.language.ast.Backtest;
import org.outward.language.ast.Compare;
import org.outward.language.ast.Evi;
import org.outward.language.ast.ExportContours;
import org.outward.language.ast.ExportData;
import org.outward.language.ast.ExportRanks;
import org.outward.language.ast.ExportResults;
import org.outward.language.ast.FillMissing;
import org.outward.language.ast.FitInterpolation;
import org.outward.language.ast.FitSmooth;
import org.outward.language.ast.ForEach;
import org.outward.language.ast.GroupBy;
import org.outward.language.ast.Import;
import org.outward.language.ast.JoinData;
import org.outward.language.ast.KeepDates;
import org.outward.language.ast.KeepWhere;
import org.outward.language.ast.LastBy;
import org.outward.language.ast.LoadData;
import org.outward.language.ast.MeasureLoss;
import org.outward.language.ast.MeasureRho;
import org.outward.language.ast.MeasureVolume;
import org.outward.language.ast.Note;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.PlotContours;
import org.outward.language.ast.PlotData;
import org.outward.language.ast.PlotEvi;
import org.outward.language.ast.PlotExtremes;
import org.outward.language.ast.PlotPotential;
import org.outward.language.ast.PlotRanks;
import org.outward.language.ast.PlotRiskSurface;
import org.outward.language.ast.PlotSigns;
import org.outward.language.ast.QqPareto;
import org.outward.language.ast.QqVolume;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Repeat;
import org.outward.language.ast.Rolling;
import org.outward.language.ast.Run;
import org.outward.language.ast.Score;
import org.outward.language.ast.ScoreRows;
import org.outward.language.ast.SetCenter;
import org.outward.language.ast.SetGridFrom;
import org.outward.language.ast.SetLosses;
import org.outward.language.ast.SetRandomGrid;
import org.outward.language.ast.SetRegularGrid;
import org.outward.language.ast.SetSeed;
import org.outward.language.ast.ShowData;
import org.outward.language.ast.ShowExtremes;
import org.outward.language.ast.ShowScenarios;
import org.outward.language.ast.Simulate;
import org.outward.language.ast.Spread;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Summary;
import org.outward.language.ast.Title;
import org.outward.language.ast.TotalBy;
import org.outward.language.ast.Transform;
import org.outward.language.ast.TransformVolatility;
import org.outward.language.ast.UseColumns;

/** Which handler runs which statement. */
public final class Statements {
    private static final Map<Class<?>, BiConsumer<Statement, Step>> HANDLERS = new HashMap<>();

    static {
        on(LoadData.class, DataStatements::load);
        on(JoinData.class, DataStatements::join);
        on(Simulate.class, DataStatements::simulate);
        on(UseColumns.class, DataStatements::use);
        on(KeepWhere.class, DataStatements::keepWhere);
        on(KeepDates.class, DataStatements::keepDates);

        on(AppendData.class, PreparationStatements::append);
        on(AddColumn.class, PreparationStatements::add);
        on(FillMissing.class, PreparationStatements::fill);
        on(TotalBy.class, PreparationStatements::total);
        on(LastBy.class, PreparationStatements::last);
        on(Spread.class, PreparationStatements::spread);
        on(Transform.class, PreparationStatements::transform);

        on(TransformVolatility.class, PreparationStatements::volatility);
        on(ShowData.class, ViewStatements::show);
        on(PlotData.class, (plot, step) -> ViewStatements.plot(step));
        on(ExportData.class, ViewStatements::export);
        on(Summary.class, (summary, step) -> DataStatements.summary(step));

        on(SetRandomGrid.class, SettingStatements::randomGrid);
        on(SetRegularGrid.class, SettingStatements::regularGrid);
        on(SetGridFrom.class, SettingStatements::givenGrid);
        on(SetSeed.class, SettingStatements::seed);
        on(SetCenter.class, SettingStatements::centre);
        on(SetLosses.class, SettingStatements::losses);
        on(FitSmooth.class, SettingStatements::fitSmooth);
        on(FitInterpolation.class, (fit, step) -> SettingStatements.fitInterpolation(step));

        on(MeasureRho.class, MeasureStatements::rho);
        on(MeasureLoss.class, LossStatement::measure);
        on(MeasureVolume.class, MeasureStatements::volume);
        on(QqVolume.class, MeasureStatements::volumeQq);
        on(Evi.class, TailStatements::evi);
        on(QqPareto.class, TailStatements::paretoQq);
        on(PlotEvi.class, TailStatements::eviPlot);

        on(PlotContours.class, ShapeStatements::contours);
        on(PlotSigns.class, (plot, step) -> ShapeStatements.signs(step));
        on(PlotRanks.class, (plot, step) -> ShapeStatements.ranks(step));
        on(PlotPotential.class, (plot, step) -> ShapeStatements.potential(step));
        on(PlotRiskSurface.class, (plot, step) -> ShapeStatements.riskSurface(step));

        on(PlotExtremes.class, RowStatements::plotExtremes);
        on(ShowExtremes.class, RowStatements::showExtremes);
        on(ShowScenarios.class, RowStatements::scenarios);
        on(Score.class, ScoreStatement::score);
        on(ScoreRows.class, ScoreStatement::scoreRows);
        on(Backtest.class, BacktestStatement::backtest);
        on(ExportContours.class, ShapeStatements::exportContours);
        on(ExportRanks.class, RowStatements::exportRanks);

        on(ExportResults.class, ReportStatements::exportResults);
        on(Title.class, ReportStatements::title);
        on(Note.class, ReportStatements::note);

        on(Rolling.class, BlockStatements::rolling);
        on(Compare.class, BlockStatements::compare);
        on(Repeat.class, BlockStatements::repeat);
        on(ForEach.class, BlockStatements::forEach);
        on(GroupBy.class, BlockStatements::groupBy);
        on(Run.class, BlockStatements::runRecipe);

        // Declarations have done their work when the script is linked.
        on(Parameter.class, (declaration, step) -> {});
        on(Recipe.class, (declaration, step) -> {});
        on(Import.class, (declaration, step) -> {});
    }

    private Statements() {}

    private static <S> void on(Class<S> kind, BiConsumer<S, Step> handler) {
        HANDLERS.put(kind, (statement, step) -> handler.accept(kind.cast(statement), step));
    }

    public static boolean handles(Class<?> kind) {
        return HANDLERS.containsKey(kind);
    }

    public static void run(Statement statement, Step step) {
        Objects.requireNonNull(HANDLERS.get(statement.eClass().getInstanceClass()))
                .accept(statement, step);
    }
}
