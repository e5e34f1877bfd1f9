package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outward.common.English;
import org.outward.engine.internal.loss.LossMeasure;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.plot.Tunings;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Finding;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.result.Figure;

/** A value at risk or a shortfall. */
record LossKind(LossFigure loss) implements FigureKind {
    private static final int COLUMNS_NAMED = 5;

    @Override
    public String name() {
        return Labels.word(loss.question().measure());
    }

    private boolean isVar() {
        return loss.question().measure() == LossMeasure.VAR;
    }

    @Override
    public Words words(Set<String> varying) {
        boolean stated = !varying.contains("p");
        LossFigure.Pareto pareto = loss.pareto();
        String above = pareto != null && pareto.given() && !varying.contains("threshold")
                ? " above " + Numbers.brief(pareto.threshold(), 6)
                : "";
        String share = stated ? " " + Numbers.percent(loss.question().p()) : "";
        String rare = stated ? Numbers.oneIn(1 - loss.question().p()) + " rows" : "rows beyond the level";
        String meaning =
                (isVar() ? "The loss of a row that is passed only by the worst " : "The mean loss of the worst ") + rare
                        + ", in " + Bases.units(loss.context().basis()) + "."
                        + (varying.contains("losses")
                                ? ""
                                : Tunings.side(loss.question().side()))
                        + (loss.question().forecast()
                                ? " The past rows are scaled to the volatility that is forecast for the next."
                                : "");
        return new Words(
                name(),
                isVar() ? "Value at risk" : "Expected shortfall",
                name() + share + (pareto == null ? "" : " pareto" + above),
                meaning);
    }

    @Override
    public Finding finding(String value, String units) {
        String rare = Numbers.oneIn(1 - loss.question().p());
        List<String> columns = loss.context().basis().columns();
        String subject = "the loss on " + English.list(columns, COLUMNS_NAMED) + (columns.size() > 1 ? " together" : "")
                + (loss.question().forecast() ? ", at the latest volatility," : "");
        String largest = loss.byColumn().size() > 1 && loss.value() > 0
                ? " " + columns.get(loss.byColumn().indexOf(Collections.max(loss.byColumn()))) + " causes "
                        + Numbers.fixed(100 * Collections.max(loss.byColumn()) / loss.value(), 0) + "% of that."
                : "";
        return new Finding(
                (isVar()
                                ? "In " + rare + " rows, " + subject + " exceeds "
                                : "Over the worst " + rare + " rows, " + subject + " averages ")
                        + value + ", in " + units + ", where "
                        + Labels.word(loss.question().side()) + " totals are the losses." + largest,
                true);
    }

    @Override
    public boolean dependsOnRows() {
        return false;
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(List.of(
                Parameter.share(loss.question().p()),
                Parameter.of("losses", Labels.word(loss.question().side()))));
        LossFigure.Pareto pareto = loss.pareto();
        if (pareto != null) {
            parameters.add(Parameter.of("pareto", true));
        }
        if (pareto != null && pareto.given()) {
            parameters.add(
                    new Parameter("threshold", pareto.threshold(), "threshold", Numbers.figure(pareto.threshold())));
        }
        if (loss.question().forecast()) {
            parameters.add(Parameter.of("forecast", true));
        }
        return parameters;
    }

    @Override
    public Fields details() {
        Fields details = new Fields();
        LossFigure.Pareto pareto = loss.pareto();
        if (pareto != null) {
            details.put("threshold", pareto.threshold())
                    .put("excesses", pareto.excesses())
                    .put("shape", pareto.shape())
                    .put("scale", pareto.scale());
        }
        return details.put("diversification", loss.alone().isEmpty() ? null : diversification());
    }

    private double diversification() {
        return loss.alone().stream().mapToDouble(Double::doubleValue).sum() - loss.value();
    }

    @Override
    public List<String> remarks(String mean) {
        List<String> remarks = new ArrayList<>();
        LossFigure.Pareto pareto = loss.pareto();
        if (pareto != null) {
            remarks.add(mean + "Pareto tail of " + Numbers.count(pareto.excesses(), "row") + " above "
                    + (pareto.given() ? "" : "the chosen threshold ") + Numbers.figure(pareto.threshold())
                    + ", with shape " + Numbers.figure(pareto.shape(), 3) + " and scale "
                    + Numbers.figure(pareto.scale()));
        }
        if (!loss.alone().isEmpty()) {
            remarks.add(mean + "diversification " + Numbers.figure(diversification()));
        }
        return remarks;
    }

    @Override
    public Map<String, String> cells() {
        Map<String, String> cells = new HashMap<>();
        details().numbers().forEach((name, number) -> cells.put(name, Numbers.figure(number.doubleValue())));
        cells.keySet().removeAll(List.of("excesses", "scale"));
        return cells;
    }

    @Override
    public List<Double> byColumn() {
        return loss.byColumn();
    }

    @Override
    public List<Double> alone() {
        return loss.alone();
    }

    @Override
    public Figure averaged(Means means) {
        LossFigure.Pareto pareto = loss.pareto();
        return new LossFigure(
                means.context(),
                loss.question(),
                means.value(),
                means.interval(),
                means.byColumn(),
                means.alone(),
                pareto == null
                        ? null
                        : new LossFigure.Pareto(
                                means.detail("threshold"),
                                pareto.given(),
                                (int) Math.round(means.detail("excesses")),
                                means.detail("shape"),
                                means.detail("scale")));
    }
}
