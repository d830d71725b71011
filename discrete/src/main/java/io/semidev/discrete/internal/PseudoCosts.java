package io.semidev.discrete.internal;

import java.util.List;

/**
 * Chooses the fault to branch on, by what moving each weight has added to the bound so far. The risk has so many kinks that it
 * curves like a parabola, so the gain is taken to grow with the square of the move.
 */
final class PseudoCosts {
    /** An asset's own record counts beside this many observations of the average. */
    private static final double PRIOR = 2;

    /** What one solve has shown. */
    record Observation(int asset, double move, double gain) {}

    private final double[] sums;
    private final int[] counts;
    private double sum;
    private long count;

    PseudoCosts(int assets) {
        sums = new double[assets];
        counts = new int[assets];
    }

    /** Between rounds alone, so that all the threads of a round choose by the same figures. */
    void learn(Observation seen) {
        // Logarithms, since a tiny move can show any ratio.
        double curvature = StrictMath.log(seen.gain / (seen.move * seen.move));
        if (Double.isFinite(curvature)) {
            sums[seen.asset] += curvature;
            counts[seen.asset]++;
            sum += curvature;
            count++;
        }
    }

    /** The one whose two branches promise most. */
    BranchingCandidate choose(List<BranchingCandidate> candidates) {
        double average = count == 0 ? 0 : sum / count;
        BranchingCandidate best = candidates.get(0);
        double highest = Double.NEGATIVE_INFINITY;
        for (BranchingCandidate candidate : candidates) {
            int asset = candidate.near().asset();
            double squaredMove =
                    candidate.farMove() * (candidate.isOfCount() ? candidate.farMove() : candidate.nearMove());
            double score = StrictMath.log(squaredMove) + (sums[asset] + PRIOR * average) / (counts[asset] + PRIOR);
            if (score > highest) {
                best = candidate;
                highest = score;
            }
        }
        return best;
    }
}
