package org.outward.eclipse.run;

import java.io.ByteArrayInputStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Background;
import org.outward.report.part.Chart;
import org.outward.report.part.ChartException;
import org.outward.report.part.Theme;

/**
 * A chart, scaled to the view's width. A job draws it when it first comes into sight. It crosses from Java2D to SWT as
 * a PNG, so the two toolkits never share a window or a thread.
 */
final class ChartCanvas extends Canvas {
    private static final int PIXELS_PER_POINT = 2;

    private final Chart chart;
    private final Theme theme;
    private final Runnable onResize;
    private Point fullSize = new Point(800, 500);
    private String standIn = "Drawing the chart...";
    private boolean requested;
    private @Nullable Image image;

    private ChartCanvas(Composite parent, Chart chart, Theme theme, Runnable onResize) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.chart = chart;
        this.theme = theme;
        this.onResize = onResize;
    }

    static void add(Composite parent, Chart chart, boolean dark, Runnable onResize) {
        ChartCanvas canvas = new ChartCanvas(parent, chart, dark ? Theme.DARK : Theme.LIGHT, onResize);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(canvas);
        canvas.addPaintListener(event -> canvas.paint(event.gc));
        canvas.addDisposeListener(event -> canvas.releaseImage());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = chart.title()));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return widthHint == SWT.DEFAULT ? fullSize : new Point(widthHint, sizeWithin(widthHint).y);
    }

    private Point sizeWithin(int room) {
        int width = Math.min(room, fullSize.x);
        return new Point(width, width * fullSize.y / fullSize.x);
    }

    private void paint(GC gc) {
        if (image != null) {
            Point size = sizeWithin(getSize().x);
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, 0, 0, size.x, size.y);
            return;
        }
        gc.drawText(standIn, 0, 0, true);
        if (!requested) {
            requested = true;
            Background.job("Drawing a chart", monitor -> draw()).schedule();
        }
    }

    private void draw() {
        try {
            ImageData pixels = new ImageData(new ByteArrayInputStream(chart.png(theme)));
            update(() -> {
                image = new Image(getDisplay(), pixels);
                fullSize = new Point(pixels.width / PIXELS_PER_POINT, pixels.height / PIXELS_PER_POINT);
            });
        } catch (ChartException e) {
            update(() -> standIn = String.valueOf(e.getMessage()).replace(". ", ".\n"));
        }
    }

    private void update(Runnable change) {
        Background.onUiThread(() -> {
            if (!isDisposed()) {
                change.run();
                onResize.run();
                redraw();
            }
        });
    }

    private void releaseImage() {
        if (image != null) {
            image.dispose();
        }
    }
}
