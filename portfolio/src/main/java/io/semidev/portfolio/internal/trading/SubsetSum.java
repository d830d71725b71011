package io.semidev.portfolio.internal.trading;

import java.util.BitSet;

/** Chooses the purchases that leave the least cash, depth first. */
final class SubsetSum {
    /** Enough to try every subset of 20 assets, in some milliseconds. */
    private static final int MOST_STEPS = 1 << 22;

    private SubsetSum() {}

    /** The costs whose sum comes nearest to the cash from below. Of equally good subsets, the one with the earliest costs. */
    static BitSet best(double[] costs, double cash) {
        double[] allFrom = new double[costs.length + 1];
        for (int item = costs.length - 1; item >= 0; item--) {
            allFrom[item] = allFrom[item + 1] + costs[item];
        }
        // Prices in cents that add up to the cash exactly may miss it as doubles.
        double noise = costs.length * Math.ulp(cash);
        double[] leftBefore = new double[costs.length];
        BitSet taken = new BitSet();
        BitSet best = new BitSet();
        double least = cash;
        double left = cash;
        int item = 0;
        for (int step = 0; step < MOST_STEPS && least > noise; step++) {
            if (item < costs.length && left - allFrom[item] < least - noise) {
                leftBefore[item] = left;
                if (costs[item] <= left + noise) {
                    taken.set(item);
                    left -= costs[item];
                }
                item++;
                continue;
            }
            if (left < least - noise) {
                least = left;
                best = (BitSet) taken.clone();
            }
            int last = taken.length() - 1;
            if (last < 0) {
                break;
            }
            taken.clear(last);
            left = leftBefore[last];
            item = last + 1;
        }
        return best;
    }
}
