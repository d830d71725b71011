package io.semidev.discrete.internal;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Problem;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.Weights;
import io.semidev.core.internal.cells.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The problem on the few assets that a portfolio holds and some others, whose solves cost little however wide the sample is. */
final class Neighbourhood {
    private final Cells whole;
    private final Found centre;
    private final int[] assets;
    private final List<BoundChange> changes = new ArrayList<>();

    /**
     * Assets that rest, at zero or at their holdings, stay there unless they are among the {@code woken}.
     *
     * @param forced bound changes on assets that do not rest, or are woken
     */
    Neighbourhood(Cells whole, Found centre, BitSet woken, List<BoundChange> forced) {
        this.whole = whole;
        this.centre = centre;
        Constraints constraints = whole.problem.constraints();
        BitSet members = (BitSet) woken.clone();
        for (int asset = 0; asset < whole.assets(); asset++) {
            boolean mayBeLeftOut = constraints.holding(asset) == 0 && (whole.possible(asset) & whole.zero(asset)) != 0;
            if (centre.weights()[asset] != 0 || !mayBeLeftOut || whole.isCash(asset)) {
                members.set(asset);
            }
        }
        assets = members.stream().toArray();
        for (int position = 0; position < assets.length; position++) {
            if (rests(whole, centre, assets[position]) && !woken.get(assets[position])) {
                changes.add(new BoundChange(position, whole.untraded(assets[position])));
            }
        }
        forced.forEach(
                change -> changes.add(new BoundChange(Arrays.binarySearch(assets, change.asset()), change.mask())));
    }

    static boolean rests(Cells cells, Found portfolio, int asset) {
        return portfolio.weights()[asset] == cells.holding(asset);
    }

    /** What a dive finds in it, on all the assets. */
    Found dive(NodeSolver solver, double cutOff, Deadline deadline) {
        Domain domain = Domain.whole(Cells.of(problem())).after(changes);
        WarmStart start = WarmStart.of(Weights.select(centre.weights(), assets), centre.duals());
        Found found = new Dive(solver, domain, Checkpoint.COLD, cutOff, deadline).run(start);
        if (!found.exists()) {
            return found;
        }
        double[] weights = new double[whole.assets()];
        for (int position = 0; position < assets.length; position++) {
            weights[assets[position]] = found.weights()[position];
        }
        return new Found(weights, found.objective(), found.duals(), found.multipliers());
    }

    private Problem problem() {
        Problem stated = whole.problem;
        Problem problem = Problem.of(stated.sample().select(assets), stated.radius())
                .withMaxWeight(stated.maxWeight())
                .withModel(stated.model())
                .withNorm(stated.norm())
                .withConstraints(select(stated.constraints()))
                .withDiscreteLimits(stated.discreteLimits());
        problem = stated.returnFloor().isPresent()
                ? problem.withReturnFloor(stated.returnFloor().getAsDouble())
                : problem;
        return stated.worstReturnFloor().isPresent()
                ? problem.withWorstReturnFloor(stated.worstReturnFloor().getAsDouble())
                : problem;
    }

    private Constraints select(Constraints all) {
        Constraints own = Constraints.none()
                .withMaxShort(all.maxShort())
                .withBounds(select(all::lowerBound), select(all::upperBound))
                .withLimits(all.limits().stream().map(this::select).toList())
                .withTradePenalty(all.tradePenalty())
                .withTradePenalties(select(all::ownPenalty));
        own = all.hasCash() ? own.withCash(Arrays.binarySearch(assets, all.cash())) : own;
        own = all.hasHoldings() ? own.withHoldings(select(all::holding)) : own;
        own = Double.isFinite(all.maxTurnover()) ? own.withMaxTurnover(all.maxTurnover()) : own;
        return all.internal().length > 0 ? own.internal(Weights.select(all.internal(), assets)) : own;
    }

    private double[] select(IntToDoubleFunction byAsset) {
        double[] own = new double[assets.length];
        Arrays.setAll(own, position -> byAsset.applyAsDouble(assets[position]));
        return own;
    }

    private LinearLimit select(LinearLimit limit) {
        double[] coefficients = new double[assets.length];
        int position = 0;
        for (int term = 0; term < limit.terms(); term++) {
            while (position < assets.length - 1 && assets[position] < limit.asset(term)) {
                position++;
            }
            coefficients[position] =
                    assets[position] == limit.asset(term) ? limit.coefficient(term) : coefficients[position];
        }
        return LinearLimit.between(limit.least(), coefficients, limit.most());
    }
}
