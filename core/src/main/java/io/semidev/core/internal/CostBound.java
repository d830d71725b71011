package io.semidev.core.internal;

/**
 * A lower bound on a linear cost over a feasible set.
 *
 * @param slack how far below the value weights can come by using up the set's tolerances
 * @param floorMultiplier what one more unit of the return floor adds to the value
 * @param rowPrices those of the polytope's rows that give it; empty for a bound that needs none
 */
@SuppressWarnings("ArrayRecordComponent")
public record CostBound(double value, double slack, double floorMultiplier, double[] rowPrices) {}
