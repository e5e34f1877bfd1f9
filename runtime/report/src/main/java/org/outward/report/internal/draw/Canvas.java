package org.outward.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;

/** The inside of a panel, with the way from values to places on the page. */
record Canvas(Graphics2D g, Rectangle2D area, DoubleUnaryOperator across, DoubleUnaryOperator upwards, Style style) {

    double x(double value) {
        return across.applyAsDouble(value);
    }

    double y(double value) {
        return upwards.applyAsDouble(value);
    }
}
