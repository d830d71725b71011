package io.semidev.core.internal;

/**
 * One multiplier for each restriction as the problem states it. {@link io.semidev.core.InfeasibilityProof} says what they mean.
 *
 * @param lowerEnds by linear limit
 * @param upperEnds likewise
 * @param peakShares by asset
 */
@SuppressWarnings("ArrayRecordComponent")
public record Multipliers(
        double budget,
        double[] lowerEnds,
        double[] upperEnds,
        double returnFloor,
        double worstReturnFloor,
        double[] peakShares,
        double maxTurnover,
        double maxShort) {}
