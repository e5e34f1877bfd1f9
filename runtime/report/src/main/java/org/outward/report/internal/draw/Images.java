package org.outward.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.outward.report.internal.chart.Sheet;

/** Turns a chart's description into an image file. */
public final class Images {

    private Images() {}

    /** Throws if text cannot be drawn, as on a server without fonts. */
    public static void checkFonts() {
        if (Style.TICK
                .getStringBounds("0", new FontRenderContext(null, true, true))
                .isEmpty()) {
            throw new IllegalStateException("text has no size");
        }
    }

    public static byte[] png(Sheet sheet, boolean dark) {
        SheetChart chart = new SheetChart(sheet, new Style(dark, false));
        Rectangle2D area = chart.area();
        return Rasters.png(Rasters.paint(area, BufferedImage.TYPE_3BYTE_BGR, (Graphics2D g) -> chart.draw(g)));
    }

    public static String svg(Sheet sheet, boolean dark) {
        return Svg.of(new SheetChart(sheet, new Style(dark, true)), sheet.title());
    }
}
