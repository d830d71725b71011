package io.semidev.core.internal.proof;

import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Counts the positions that limits on separate groups call for. Eleven sectors of at least 5% each need eleven, which no LP can see. */
final class Headcount {
    /** Far more than the tolerance of a limit, in its own unit. */
    private static final double MARGIN = 1e-9;

    private final Pieces pieces;

    /** They have no asset in common, and none is met by holding nothing. */
    private final List<LinearLimit> demanding;

    Headcount(Problem problem, Pieces pieces) {
        this.pieces = pieces;
        demanding = separate(problem, limit -> limit.least() > 0 || limit.most() < 0, new BitSet());
    }

    /** The limits of some kind, smallest first, that share no asset with one another or with those that are taken. It takes their assets. */
    static List<LinearLimit> separate(Problem problem, Predicate<LinearLimit> kind, BitSet taken) {
        List<LinearLimit> separate = new ArrayList<>();
        List<LinearLimit> smallestFirst = new ArrayList<>(problem.constraints().limits());
        smallestFirst.sort(Comparator.comparingInt(LinearLimit::terms));
        for (LinearLimit limit : smallestFirst) {
            int[] assets = IntStream.range(0, limit.terms()).map(limit::asset).toArray();
            if (kind.test(limit) && IntStream.of(assets).noneMatch(taken::get)) {
                separate.add(limit);
                IntStream.of(assets).forEach(taken::set);
            }
        }
        return separate;
    }

    boolean isTooHigh(byte[] masks) {
        if (demanding.isEmpty() || pieces.maxAssets >= masks.length) {
            return false;
        }
        double needed = 0;
        for (int asset = 0; asset < masks.length; asset++) {
            needed += (masks[asset] & pieces.zero[asset]) == 0 ? 1 : 0;
        }
        for (LinearLimit limit : demanding) {
            needed += furtherPositions(limit, masks);
        }
        return needed > pieces.maxAssets;
    }

    /** Beside those that are held for sure, if all of them add as much as they can. */
    private double furtherPositions(LinearLimit limit, byte[] masks) {
        int sign = limit.least() > 0 ? 1 : -1;
        double missing = sign > 0 ? limit.least() : -limit.most();
        double largest = 0;
        double unit = 0;
        for (int term = 0; term < limit.terms(); term++) {
            int asset = limit.asset(term);
            double factor = sign * limit.coefficient(term);
            double most = Double.NEGATIVE_INFINITY;
            for (int piece = 0; piece < Pieces.COUNT; piece++) {
                if ((masks[asset] >> piece & 1) == 1) {
                    most = Math.max(most, factor * (factor > 0 ? pieces.high : pieces.low)[asset][piece]);
                }
            }
            boolean held = (masks[asset] & pieces.zero[asset]) == 0 || asset == pieces.cash;
            missing -= held ? most : 0;
            largest = held ? largest : Math.max(largest, most);
            unit = Math.max(unit, Math.abs(factor));
        }
        return missing > MARGIN * unit ? Math.ceil((missing - MARGIN * unit) / largest) : 0;
    }
}
