package org.outward.report.part;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.outward.report.internal.Texts;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.draw.Images;
import org.outward.report.result.Result;

/** A chart that is drawn on demand. No graphics library is loaded until then. Any thread may draw it. */
public final class Chart implements Part {
    private final String name;
    private final String title;
    private final List<? extends Result> subjects;
    private final Function<String, Sheet> sheet;

    /** {@code sheet} makes the drawing's description, given its title. */
    public Chart(String name, String title, List<? extends Result> subjects, Function<String, Sheet> sheet) {
        this.name = name;
        this.title = Texts.line(title);
        this.subjects = List.copyOf(subjects);
        this.sheet = sheet;
    }

    /** The stem of its file name, such as "pareto-qq". */
    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    /** The results that it shows; several where cases are overlaid or side by side. */
    public List<Result> subjects() {
        return List.copyOf(subjects);
    }

    /**
     * The chart as a PNG file, drawn at twice the size it is meant to be shown at, to be sharp in print.
     *
     * @throws ChartException if this Java installation cannot draw
     */
    public byte[] png(Theme theme) {
        return draw(() -> Images.png(sheet.apply(title), theme == Theme.DARK));
    }

    /**
     * The chart as an SVG document.
     *
     * @throws ChartException if this Java installation cannot draw
     */
    public String svg(Theme theme) {
        return draw(() -> Images.svg(sheet.apply(title), theme == Theme.DARK));
    }

    private static <T> T draw(Supplier<T> drawing) {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            Images.checkFonts();
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new ChartException(e);
        }
        return drawing.get();
    }
}
