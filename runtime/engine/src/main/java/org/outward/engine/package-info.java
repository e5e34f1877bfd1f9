/**
 * Center-outward quantiles and the risk measures built on them: arrays in, values out.
 *
 * <pre>{@code
 * Points losses = Law.t(3).sample(1000, 2, 1);
 * Fit fit = Fit.of(losses, FitSettings.DEFAULT, Workers.SERIAL);
 * Quantiles quantiles = fit.quantiles(Smoothing.SHARP, Workers.SERIAL);
 * double tail = quantiles.measure(Part.tail(0.05)).value();
 * double index = TailIndex.of(quantiles.y()).estimate(TailEstimator.RIDGE, 50).value();
 * }</pre>
 *
 * <p>Values are immutable and safe to share between threads. No result depends on the number of threads or, but for a
 * serial interval, on the order of the rows. What the method cannot serve throws a {@link
 * org.outward.engine.MethodException}.
 */
package org.outward.engine;
