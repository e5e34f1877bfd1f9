package org.outward.engine;

/**
 * An estimate of the extreme value index.
 *
 * @param value the estimate
 * @param k how many of the largest values it rests on
 * @param tau the penalty used: infinite for Hill's estimator, and 0 for least squares
 * @param threshold the (k+1)-th largest value
 * @param tiesAtThreshold how many of the k largest values equal the threshold; any of them lowers the estimate
 */
public record TailEstimate(double value, int k, double tau, double threshold, int tiesAtThreshold) {}
