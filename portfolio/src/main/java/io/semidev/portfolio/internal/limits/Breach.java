package io.semidev.portfolio.internal.limits;

/**
 * How far a portfolio is outside its limits.
 *
 * @param limits how many it breaks
 * @param excess by how much in all
 */
public record Breach(int limits, double excess) {}
