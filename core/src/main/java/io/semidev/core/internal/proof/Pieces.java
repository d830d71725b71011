package io.semidev.core.internal.proof;

import io.semidev.core.Constraints;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The proof's own reading of where each weight may lie. Its five pieces are, from below: under both zero and the holding, the lower
 * of those two, between them, the higher, and above both. A search must number its cells alike, or its bounds will not be confirmed.
 */
final class Pieces {
    static final int COUNT = 5;

    /** Sizes and implied caps are widened by these, so that no portfolio within the tolerance is left out by much. */
    private static final double SIZE_MARGIN = 5e-13;

    private static final double CAP_MARGIN = 1e-11;

    /** By asset and piece. */
    final double[][] low;

    final double[][] high;

    /** By asset, as masks: the pieces that exist, the one at zero, and the one that is no trade. */
    private final byte[] existing;

    final byte[] zero;
    final byte[] untraded;
    final int maxAssets;
    final int maxTrades;

    /** Its whole range is the piece at zero, since no count or size looks at it. */
    final int cash;

    Pieces(Problem problem) {
        int assets = problem.sample().assets();
        DiscreteLimits limits = problem.discreteLimits();
        Constraints constraints = problem.constraints();
        // The sizes of all positions add up to at most this.
        double gross = 1 + 2 * constraints.maxShort();
        maxAssets = (int) Math.min(limits.maxAssets(), gross * (1 + 1e-9) / limits.minWeight());
        maxTrades = limits.maxTrades();
        cash = constraints.cash();
        low = new double[assets][COUNT];
        high = new double[assets][COUNT];
        existing = new byte[assets];
        zero = new byte[assets];
        untraded = new byte[assets];
        double[] caps = caps(problem);
        for (int asset = 0; asset < assets; asset++) {
            double held = limits.restrainsTrades() && asset != cash ? constraints.holding(asset) : 0;
            describe(asset, held, limits);
            if (asset == cash) {
                existing[asset] = zero[asset];
                high[asset][1] = Double.POSITIVE_INFINITY;
            }
            cutTo(asset, constraints.lowerBound(asset), caps[asset], held);
        }
    }

    private static double[] caps(Problem problem) {
        Constraints constraints = problem.constraints();
        double[] caps = new double[problem.sample().assets()];
        Arrays.setAll(caps, asset -> constraints.upperBound(asset, problem.maxWeight()));
        for (LinearLimit limit : constraints.limits()) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                double left = sign > 0 ? limit.most() : -limit.least();
                for (int term = 0; term < limit.terms(); term++) {
                    double factor = sign * limit.coefficient(term);
                    left -= Math.min(
                            factor * constraints.lowerBound(limit.asset(term)), factor * caps[limit.asset(term)]);
                }
                for (int term = 0; left >= 0 && term < limit.terms(); term++) {
                    double factor = sign * limit.coefficient(term);
                    int asset = limit.asset(term);
                    double implied = constraints.lowerBound(asset) + left / factor + CAP_MARGIN;
                    caps[asset] = factor > 0 ? Math.min(caps[asset], implied) : caps[asset];
                }
            }
        }
        return caps;
    }

    private void describe(int asset, double held, DiscreteLimits limits) {
        double size = limits.minWeight();
        double step = limits.minTrade();
        double infinity = Double.POSITIVE_INFINITY;
        boolean isShort = held < 0;
        low[asset] = new double[] {
            -infinity, Math.min(0, held), isShort ? held + step : size, Math.max(0, held), Math.max(size, held + step)
        };
        high[asset] = new double[] {
            Math.min(-size, held - step), Math.min(0, held), isShort ? -size : held - step, Math.max(0, held), infinity
        };
        zero[asset] = (byte) (isShort ? 0b01000 : 0b00010);
        untraded[asset] = (byte) (held > 0 ? 0b01000 : 0b00010);
        boolean mayStay = Math.abs(held) >= size - SIZE_MARGIN;
        existing[asset] = (byte) (0b10001 | zero[asset] | (held == 0 ? 0 : 0b00100 | (mayStay ? untraded[asset] : 0)));
    }

    private void cutTo(int asset, double least, double most, double held) {
        double[] from = low[asset];
        double[] to = high[asset];
        for (int piece = 0; piece < COUNT; piece++) {
            boolean isPoint = piece % 2 == 1;
            // A stretch does not hold the points at its ends.
            boolean reached = isPoint
                    || ((piece == 0 || most > (piece == 2 ? Math.min(0, held) : Math.max(0, held)))
                            && (piece == 4 || least < (piece == 0 ? Math.min(0, held) : Math.max(0, held))));
            double start = Math.max(from[piece], least);
            double end = Math.min(to[piece], most);
            if (!reached || least > most || start > end + (isPoint ? 0 : SIZE_MARGIN)) {
                existing[asset] = (byte) (existing[asset] & ~(1 << piece));
            }
            from[piece] = Math.min(start, end);
            to[piece] = Math.max(start, end);
        }
    }

    /** By asset: the pieces that the region leaves it, less those that a count which is used up rules out. Null if that leaves no portfolio. */
    byte @Nullable [] within(Region region) {
        byte[] masks = region.masks(existing.length);
        for (int asset = 0; asset < masks.length; asset++) {
            masks[asset] &= existing[asset];
            if (masks[asset] == 0) {
                return null;
            }
        }
        // Each count can use the other up once.
        boolean possible = spend(masks, zero, maxAssets)
                && spend(masks, untraded, maxTrades)
                && spend(masks, zero, maxAssets)
                && spend(masks, untraded, maxTrades);
        return possible ? masks : null;
    }

    private static boolean spend(byte[] masks, byte[] free, int most) {
        if (most >= masks.length) {
            return true;
        }
        int counted = 0;
        for (int asset = 0; asset < masks.length; asset++) {
            counted += (masks[asset] & free[asset]) == 0 ? 1 : 0;
        }
        for (int asset = 0; counted == most && asset < masks.length; asset++) {
            masks[asset] = (masks[asset] & free[asset]) == 0 ? masks[asset] : free[asset];
        }
        return counted <= most;
    }
}
