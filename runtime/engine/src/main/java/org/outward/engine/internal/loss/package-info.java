/** The classical statistics of one series of losses: value at risk, shortfall, Pareto tails and backtests. */
package org.outward.engine.internal.loss;
