package io.semidev.portfolio.internal.backtest;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.internal.rules.AssetCosts;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The mandate and the costs of each of a backtest's decisions. Decisions that know the same snapshots share them. */
public final class DecisionTerms {
    private final Universe[] universes;
    private final double[][] costs;

    /** By the test period from which they are in force. */
    public final NavigableMap<Integer, Groups> groups = new TreeMap<>();

    /** Of the first snapshot, and the first of each kind that a later one adds. */
    private final List<Diagnostic> warnings;

    /**
     * Matches every snapshot that is used, so that a fault in one is found before any solve.
     *
     * @param first under the snapshots that are known when the test begins
     * @param trades by decision: the test period before which it is made
     * @param labels by test period: the label of the period before it
     */
    public DecisionTerms(
            Mandate mandate,
            Universe first,
            int[] trades,
            List<String> labels,
            Function<Universe, AssetCosts> costing) {
        universes = new Universe[trades.length];
        costs = new double[trades.length][];
        Universe universe = first;
        groups.put(0, first.mandate.groups());
        double[] own = costsOf(first, costing.apply(first), new double[0]);
        warnings = new ArrayList<>(first.warnings());
        for (int index = 0; index < universes.length; index++) {
            Mandate known = mandate.asOf(List.of(labels.get(trades[index])));
            if (!known.snapshots().equals(universe.mandate.snapshots())) {
                universe = universe.at(known);
                groups.put(trades[index], universe.mandate.groups());
                own = costsOf(universe, costing.apply(universe), own);
                universe.warnings().stream()
                        .filter(warning ->
                                warnings.stream().map(Diagnostic::code).noneMatch(warning.code()::equals))
                        .forEachOrdered(warnings::add);
            }
            universes[index] = universe;
            costs[index] = own;
        }
    }

    /** An asset that has left the groups is sold at its last cost. */
    private static double[] costsOf(Universe universe, AssetCosts known, double[] earlier) {
        double[] own = Arrays.copyOf(universe.byAsset(known), universe.assets.size() + 1);
        own[own.length - 1] = known.highest();
        for (int asset = 0; asset < earlier.length - 1; asset++) {
            own[asset] = known.has(universe.assets.get(asset)) ? own[asset] : earlier[asset];
        }
        return own;
    }

    public Universe universe(int decision) {
        return universes[decision];
    }

    /** By asset, and then for holdings that the source lacks. */
    public double[] costs(int decision) {
        return costs[decision];
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}
