package org.outward.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Drawing into pixels. */
final class Rasters {
    /** Pixels for each unit of a chart's size. */
    static final int SCALE = 2;

    private Rasters() {}

    /** An image of what {@code painter} draws in this area. */
    static BufferedImage paint(Rectangle2D area, int type, Consumer<Graphics2D> painter) {
        BufferedImage image = blank(area, type);
        Graphics2D g = image.createGraphics();
        g.scale(SCALE, SCALE);
        g.translate(-area.getX(), -area.getY());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        painter.accept(g);
        g.dispose();
        return image;
    }

    static BufferedImage blank(Rectangle2D area, int type) {
        return new BufferedImage(pixels(area.getWidth()), pixels(area.getHeight()), type);
    }

    /** Draws an image that was made for this area. */
    static void place(Graphics2D g, BufferedImage image, Rectangle2D area) {
        g.drawImage(image, new AffineTransform(1.0 / SCALE, 0, 0, 1.0 / SCALE, area.getX(), area.getY()), null);
    }

    /** Draws many shapes as one image, which keeps an SVG file small. */
    static void flatten(Graphics2D g, Rectangle2D area, Consumer<Graphics2D> painter) {
        place(g, paint(area, BufferedImage.TYPE_INT_ARGB, painter), area);
    }

    static byte[] png(RenderedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would buffer in a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static int pixels(double length) {
        return Math.max(1, (int) Math.ceil(SCALE * length));
    }
}
