package org.outward.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.report.ExamplePlots;
import org.outward.report.Examples;
import org.outward.report.internal.Cells;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.chart.Span;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.part.Chart;
import org.outward.report.part.Theme;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.Curve;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.LogVolumePlot;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.RankPlot;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.Study;
import org.outward.report.result.SurfacePlot;

class ChartTest {

    static List<Chart> charts(List<? extends Result> results) {
        return results.stream()
                .flatMap(result -> Presentation.of(result).charts().stream())
                .toList();
    }

    private static Sheet sheet(Result result) {
        List<Study.Cell> cells = Cells.of(result);
        return ((PlotKind) Kinds.of(cells.get(0).result()))
                .drawings()
                .get(0)
                .sheet()
                .apply(new Page("", cells));
    }

    static String words(Chart chart) throws Exception {
        byte[] svg = chart.svg(Theme.LIGHT).getBytes(StandardCharsets.UTF_8);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement()
                .getTextContent();
    }

    @Test
    void everyKindHasItsNameATitleAndItsRows() throws Exception {
        List<Chart> charts = charts(new ExamplePlots(200, 2, 1e-9, 1).all());
        assertThat(charts)
                .extracting(Chart::name)
                .containsExactly(
                        "pareto-qq",
                        "evi",
                        "ranks-by-order",
                        "ranks-by-direction",
                        "extremes",
                        "volume-qq",
                        "log-volume-qq",
                        "contours",
                        "signs",
                        "risk-surface",
                        "potential");
        for (Chart chart : charts) {
            assertThat(words(chart)).contains(chart.title(), "200 rows of Building, Contents");
        }
    }

    @Test
    void pngFollowsTheTheme() throws IOException {
        Chart chart = charts(List.of(new ExamplePlots(200, 2, 1, 1).pareto())).get(0);
        BufferedImage light = ImageIO.read(new ByteArrayInputStream(chart.png(Theme.LIGHT)));
        BufferedImage dark = ImageIO.read(new ByteArrayInputStream(chart.png(Theme.DARK)));
        assertThat(light.getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
        assertThat(dark.getRGB(1, 1)).isEqualTo(0xFF1E1E1E);
        assertThat(light.getRGB(0, 0, 1600, light.getHeight(), null, 0, 1600)).contains(0xFF0072B2, 0xFFD55E00);
    }

    @Test
    void theParetoPlotHasThePointsAndTheLineOfItsDefinition() {
        ParetoPlot plot = new ParetoPlot(Examples.at(1), new double[] {2, -1, 8, 4}, 2, 0.5);
        List<Layer> layers = sheet(plot).panels().get(0).layers();
        Layer.Points dots = (Layer.Points) layers.get(0);
        Layer.Points line = (Layer.Points) layers.get(1);
        assertThat(Arrays.stream(dots.x()).map(Math::exp).toArray())
                .containsExactly(new double[] {5, 2.5, 5 / 3.0}, within(1e-12));
        assertThat(Arrays.stream(dots.y()).map(Math::exp).toArray())
                .containsExactly(new double[] {8, 4, 2}, within(1e-12));
        assertThat(Arrays.stream(line.y()).map(Math::exp).toArray())
                .containsExactly(new double[] {2, 2 * Math.sqrt(3)}, within(1e-12));
    }

    @Test
    void rmseJoinsBiasAndSpread() {
        EviErrorPlot.Moments moments = new EviErrorPlot.Moments(new double[] {0.2}, new double[] {0.4});
        EviErrorPlot plot = new EviErrorPlot(Examples.at(1), new int[] {5}, moments, moments, moments, 10, 0.5);
        List<Panel> panels = sheet(plot).panels();
        assertThat(((Layer.Points) panels.get(0).layers().get(0)).y()[0]).isCloseTo(0.5, within(1e-15));
        assertThat(((Layer.Points) panels.get(1).layers().get(0)).y()[0]).isCloseTo(-0.3, within(1e-15));
    }

    @Test
    void comparedWindowsShareAChartAndSurfacesAScale() throws Exception {
        List<Result> results = Examples.block(
                List.of(Examples.window(false, 0), Examples.window(false, 48)),
                i -> new ExamplePlots(60, 2, 1 + i, i).all());
        List<Chart> charts = charts(results);
        assertThat(charts).hasSize(11).allMatch(chart -> chart.subjects().size() == 2);
        assertThat(words(charts.get(0))).contains("1980-01 to 1982-12", "1984-01 to 1986-12");
        Sheet sheet = sheet(results.get(9));
        // The second potential is 2 (u^2 + v^2 + 0.6 u v), whose maximum on the disc is 2.6.
        assertThat(sheet.layers().stream()
                        .map(layer -> ((Layer.Relief) layer).scale())
                        .distinct())
                .singleElement()
                .satisfies(scale -> assertThat(scale.high()).isCloseTo(2.6, within(0.03)));
    }

    @Test
    void aSurfaceOfAPositiveGridIsShownOnTheQuarterDisc() {
        SurfacePlot plot =
                new SurfacePlot(Examples.at(1), SurfacePlot.Kind.RISK, new double[][] {{0, 1}, {2, 3}}, true);
        List<Panel> panels = sheet(plot).panels();
        assertThat(panels).extracting(panel -> panel.x().span()).containsOnly(new Span(0, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 20})
    void scatterPlotsShowEveryColumn(int dimension) throws Exception {
        ExamplePlots plots = new ExamplePlots(50, dimension, 1, 1);
        for (Chart chart : charts(List.of(plots.ranks(), plots.extremes()))) {
            assertThat(words(chart)).contains(plots.ranks().context().basis().columns());
        }
    }

    @Test
    void degenerateValuesStillDraw() throws Exception {
        Context context = Examples.at(1, Basis.of("", List.of("A", "B"), 2));
        double[][] flat = {{5, 5}, {0, 0}};
        double[] none = {};
        List<Result> results = new ArrayList<>(List.of(
                new ParetoPlot(context, new double[] {1, 1, 1}, 1, Double.NaN),
                new EviPlot(context, new int[0], none, none, none, 0, null),
                new RankPlot(context, flat, new double[2][2], new double[] {0.5, 0.5}),
                new ExtremesPlot(context, flat, List.of()),
                new ContourPlot(context, flat, List.of(new Curve(0.5, none, none))),
                new LogVolumePlot(context, new double[] {0.5}, new double[1]),
                new SurfacePlot(context, SurfacePlot.Kind.RISK, new double[11][11]),
                new Rho(context, Rho.Part.ALL, 0, 0, null, null, List.of(0.0, 0.0))));
        results.addAll(Examples.rolling(1, i -> List.of(Examples.rho(2, 1e300))));
        for (Chart chart : charts(results)) {
            assertThat(words(chart)).contains(chart.title());
        }
    }

    @Test
    void aMillionPointsGiveASmallSvg() {
        ExamplePlots plots = new ExamplePlots(1_000_000, 2, 1, 1);
        for (Chart chart : charts(List.of(plots.pareto(), plots.evi(), plots.extremes()))) {
            assertThat(chart.svg(Theme.LIGHT).length()).as(chart.name()).isLessThan(400_000);
        }
    }

    @Test
    void neitherLocaleNorTimeZoneChangesAChart() {
        Chart chart = charts(Examples.rolling(14, i -> List.of(Examples.rho(2, 12_345.5 + i / 10.0))))
                .get(0);
        String usual = chart.svg(Theme.LIGHT);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("th-TH-u-ca-buddhist-nu-thai"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Honolulu"));
            assertThat(chart.svg(Theme.LIGHT)).isEqualTo(usual).contains("1983-06", "12,346.0");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
