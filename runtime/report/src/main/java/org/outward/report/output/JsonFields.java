package org.outward.report.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.result.Averaged;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Evi;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.Export;
import org.outward.report.result.Extremes;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.Interval;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.Plot;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;
import org.outward.report.result.Summary;
import org.outward.report.result.Volume;

/** Writes the fields of the entries of results.json. */
final class JsonFields {
    private final JsonWriter out;

    JsonFields(JsonWriter out) {
        this.out = out;
    }

    static String kind(Result result) {
        if (result instanceof Averaged averaged) {
            return kind(averaged.mean());
        }
        if (result instanceof Plot) {
            return "chart";
        }
        if (result instanceof Export) {
            return "export";
        }
        return result instanceof Scores
                ? "score"
                : result.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    void cases(List<Case> cases) throws IOException {
        List<Case> windows =
                cases.stream().filter(Case.Window.class::isInstance).toList();
        if (!windows.isEmpty()) {
            out.name("window");
            window(windows.get(windows.size() - 1));
        }
        if (windows.size() > 1) {
            out.name("outerWindows").beginArray();
            for (Case outer : windows.subList(0, windows.size() - 1)) {
                window(outer);
            }
            out.endArray();
        }
        Map<String, Case.With> settings = new LinkedHashMap<>();
        cases.stream()
                .filter(Case.With.class::isInstance)
                .map(Case.With.class::cast)
                .forEach(with -> settings.put(with.name(), with));
        if (!settings.isEmpty()) {
            out.name("with").beginObject();
            for (Case.With with : settings.values()) {
                if (with.number() == null) {
                    out.name(with.name()).value(with.text());
                } else {
                    number(with.name(), with.number());
                }
            }
            out.endObject();
        }
        Optional<Case> replication =
                cases.stream().filter(Case.Replication.class::isInstance).findFirst();
        if (replication.isPresent()) {
            out.name("replication").value(((Case.Replication) replication.get()).number());
        }
    }

    void gap(Gap gap, Result like) throws IOException {
        Figure figure = Cells.figure(like).orElse(null);
        if (figure != null) {
            identity(figure);
            out.name("value").nullValue();
        }
        out.name("gap").value(gap.reason());
    }

    void values(Result result) throws IOException {
        Figure figure = Cells.figure(result).orElse(null);
        if (figure != null) {
            identity(figure);
        }
        basis(result.context().basis());
        if (figure != null) {
            figure(figure);
        }
        if (result instanceof Averaged averaged) {
            number("sd", averaged.sd());
            out.name("times").value(averaged.times());
        } else if (result instanceof Summary summary) {
            summary(summary);
        } else if (result instanceof Extremes extremes) {
            rows("extremes", extremes.rows(), result.context().basis());
        } else if (result instanceof Scores scores) {
            rows("scores", scores.rows(), result.context().basis());
        } else if (result instanceof EviErrorPlot plot) {
            out.name("times").value(plot.times());
        } else if (result instanceof EviPlot plot && plot.chosenK() > 0) {
            out.name("k").value(plot.chosenK());
        } else if (result instanceof ParetoPlot plot && plot.k() > 0) {
            out.name("k").value(plot.k());
            number("slope", plot.slope());
        }
    }

    void strings(String name, List<String> values) throws IOException {
        out.name(name).beginArray();
        for (String value : values) {
            out.value(value);
        }
        out.endArray();
    }

    private void window(Case window) throws IOException {
        out.beginObject();
        if (window instanceof Case.Dates dates) {
            out.name("from")
                    .value(dates.from().toString())
                    .name("to")
                    .value(dates.to().toString());
        } else if (window instanceof Case.Rows rows) {
            out.name("from").value(rows.from()).name("to").value(rows.to());
        }
        out.endObject();
    }

    private void identity(Figure figure) throws IOException {
        if (figure instanceof Rho rho) {
            out.name("part").value(Labels.word(rho.part()));
            number("p", rho.part() == Rho.Part.ALL ? null : rho.p());
        } else if (figure instanceof Evi evi) {
            out.name("method").value(Labels.word(evi.method()));
        } else {
            number("p", ((Volume) figure).p());
        }
    }

    private void basis(Basis basis) throws IOException {
        if (basis.equals(Basis.NONE)) {
            return;
        }
        out.name("rows").value(basis.rows());
        if (basis.leftOut() > 0) {
            out.name("leftOut").value(basis.leftOut());
        }
        date("first", basis.first());
        date("last", basis.last());
    }

    private void figure(Figure figure) throws IOException {
        if (figure instanceof Evi evi) {
            out.name("k").value(evi.k()).name("automatic").value(evi.automatic());
            number("tau", evi.tau());
        }
        number("value", figure.value());
        Interval interval = figure.interval();
        if (interval != null) {
            number("level", interval.level());
            number("low", interval.low());
            number("high", interval.high());
            if (interval.rough() != null) {
                out.name("rough").value(interval.rough());
            }
        }
        if (figure instanceof Rho rho && rho.uncorrected() != null) {
            out.name("corrected").value(true);
            number("uncorrected", rho.uncorrected());
        }
        if (figure instanceof Rho rho && !rho.byColumn().isEmpty()) {
            named("byColumn", rho.context().basis(), rho.byColumn()::get);
        }
        if (figure instanceof Volume volume && volume.standardError() > 0) {
            number("standardError", volume.standardError());
        }
    }

    private void summary(Summary summary) throws IOException {
        out.name("columns").beginArray();
        for (Summary.Column column : summary.columns()) {
            out.beginObject().name("name").value(column.name());
            out.name("count").value(column.count()).name("missing").value(column.missing());
            number("mean", column.mean());
            number("sd", column.sd());
            number("min", column.min());
            number("max", column.max());
            out.endObject();
        }
        out.endArray();
    }

    private void rows(String name, List<ScoredRow> rows, Basis basis) throws IOException {
        out.name(name).beginArray();
        for (ScoredRow row : rows) {
            out.beginObject().name("line").value(row.line());
            if (!row.label().isEmpty()) {
                out.name("name").value(row.label());
            }
            date("date", row.date());
            named("values", basis, c -> row.values()[c]);
            number("order", row.order());
            number("Y", row.y());
            out.name("beyond").value(row.beyond()).endObject();
        }
        out.endArray();
    }

    private void named(String name, Basis basis, IntToDoubleFunction value) throws IOException {
        out.name(name).beginObject();
        for (int c = 0; c < basis.columns().size(); c++) {
            number(basis.columns().get(c), value.applyAsDouble(c));
        }
        out.endObject();
    }

    private void date(String name, @Nullable LocalDate date) throws IOException {
        if (date != null) {
            out.name(name).value(date.toString());
        }
    }

    /** Leaves out a field that does not apply, and writes null for a number that JSON cannot hold. */
    private void number(String name, @Nullable Double value) throws IOException {
        if (value != null) {
            out.name(name).jsonValue(Double.isFinite(value) ? Numbers.exact(value) : "null");
        }
    }
}
