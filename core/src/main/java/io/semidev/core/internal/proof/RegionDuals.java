package io.semidev.core.internal.proof;

import io.semidev.core.internal.Multipliers;

/**
 * Numbers from which a {@link TreeProof} works out a bound on a region, or that it is empty. Any numbers give a valid result.
 *
 * @param duals by period; empty to show a conflict
 * @param multipliers of the problem's restrictions; any that follow those of its limits are not read
 * @param assetPrice a guess at what one more position is worth
 */
@SuppressWarnings("ArrayRecordComponent")
public record RegionDuals(double[] duals, Multipliers multipliers, double assetPrice) {
    boolean showsConflict() {
        return duals.length == 0;
    }
}
