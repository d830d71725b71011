package io.semidev.portfolio.internal.trading;

import io.semidev.portfolio.internal.limits.Breach;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Looks, among the affordable sets of targets to round up, for one that breaks fewer limits than the thriftiest. */
final class LimitSearch {
    /** Up to this many targets, every set is tried. */
    private static final int EXHAUSTIVE = 14;

    private static final int MOST_TRIALS = 1 << EXHAUSTIVE;

    private record Trial(BitSet up, Breach breach, double left) {}

    private static final Comparator<Trial> BETTER =
            Comparator.comparingInt((Trial trial) -> trial.breach.limits()).thenComparingDouble(Trial::left);

    /** A count of broken limits has no slope to follow, so a descent goes by their excess. */
    private static final Comparator<Trial> NEARER =
            Comparator.comparingDouble((Trial trial) -> trial.breach.excess()).thenComparingDouble(Trial::left);

    private final double[] costs;
    private final double cash;
    private final Function<BitSet, Breach> limits;
    private final List<Trial> tried = new ArrayList<>();

    /** The costs are those of rounding each target up, and the cash is what is left if none is. */
    LimitSearch(double[] costs, double cash, Function<BitSet, Breach> limits) {
        this.costs = costs;
        this.cash = cash;
        this.limits = limits;
    }

    BitSet from(BitSet thriftiest) {
        Trial start = trial(thriftiest);
        if (start.breach.limits() == 0) {
            return thriftiest;
        }
        if (costs.length <= EXHAUSTIVE) {
            LongStream.range(0, 1L << costs.length).forEach(bits -> tryIfAffordable(BitSet.valueOf(new long[] {bits})));
        } else {
            descend(start);
        }
        Trial best = Collections.min(tried, BETTER);
        return best.breach.limits() < start.breach.limits() ? best.up : thriftiest;
    }

    /** Turns one target the other way, or failing that two, for as long as that comes nearer to the limits or spends more. */
    private void descend(Trial start) {
        Trial present = start;
        for (boolean inPairs = false; tried.size() < MOST_TRIALS; ) {
            Trial before = present;
            for (int first = 0; first < costs.length && tried.size() < MOST_TRIALS; first++) {
                for (int second = inPairs ? 0 : first; second <= first && tried.size() < MOST_TRIALS; second++) {
                    BitSet up = (BitSet) present.up.clone();
                    up.flip(first);
                    up.set(second, !present.up.get(second));
                    Optional<Trial> next = tryIfAffordable(up);
                    present = next.isPresent() && NEARER.compare(next.get(), present) < 0 ? next.get() : present;
                }
            }
            boolean stuck = present.equals(before);
            if (stuck && inPairs) {
                return;
            }
            inPairs = stuck;
        }
    }

    private Optional<Trial> tryIfAffordable(BitSet up) {
        // Prices in cents that add up to the cash exactly may miss it as doubles.
        return left(up) >= -costs.length * Math.ulp(cash) ? Optional.of(trial(up)) : Optional.empty();
    }

    private Trial trial(BitSet up) {
        Trial trial = new Trial(up, limits.apply(up), left(up));
        tried.add(trial);
        return trial;
    }

    private double left(BitSet up) {
        double left = cash;
        for (int target = up.nextSetBit(0); target >= 0; target = up.nextSetBit(target + 1)) {
            left -= costs[target];
        }
        return left;
    }
}
