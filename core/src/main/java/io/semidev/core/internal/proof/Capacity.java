package io.semidev.core.internal.proof;

import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Adds up the most that a few positions can hold under limits on separate groups. Nine cannot fill the budget if each sector takes at most 10%. */
final class Capacity {
    /** Far more than the tolerance of a limit. */
    private static final double MARGIN = 1e-9;

    private Capacity() {}

    /** A group without a position holds nothing, so each position opens at most one group, or one asset outside them all. */
    static boolean isTooLow(Problem problem, Pieces pieces) {
        int assets = problem.sample().assets();
        if (pieces.maxAssets >= assets) {
            return false;
        }
        // Cash is no position, so all its room counts.
        double total = 0;
        BitSet taken = new BitSet();
        if (problem.constraints().hasCash()) {
            taken.set(pieces.cash);
            total += problem.constraints().upperBound(pieces.cash);
        }
        List<Double> rooms = new ArrayList<>();
        for (LinearLimit limit : Headcount.separate(problem, Capacity::isCapOfGroup, taken)) {
            rooms.add(Math.max(0, limit.most() / limit.coefficient(0)));
        }
        for (int asset = taken.nextClearBit(0); asset < assets; asset = taken.nextClearBit(asset + 1)) {
            rooms.add(Math.max(0, problem.upperBound(asset)));
        }
        total += rooms.stream()
                .sorted(Comparator.reverseOrder())
                .limit(pieces.maxAssets)
                .mapToDouble(Double::doubleValue)
                .sum();
        return total < 1 - MARGIN;
    }

    private static boolean isCapOfGroup(LinearLimit limit) {
        return limit.terms() > 0
                && limit.coefficient(0) > Math.max(0, limit.most())
                && IntStream.range(0, limit.terms()).allMatch(term -> limit.coefficient(term) == limit.coefficient(0));
    }
}
