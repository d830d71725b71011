package io.semidev.discrete.internal;

import io.semidev.core.Constraints;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.proof.RegionDuals;
import io.semidev.core.method.TreeCertifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The relaxation of a domain: the continuous problem in which each weight may lie anywhere from its lowest cell to its highest. What is
 * left of the counts adds two limits. The assets that need not be held can fill only so many of their caps, and only so many
 * holdings can be sold.
 */
final class NodeProblem {
    private static final double ROUNDING = 1e-12;

    final Problem problem;
    private final Problem stated;

    /** Whether the limit on turnover is ours rather than the user's. */
    private final boolean cutsTurnover;

    NodeProblem(Domain domain) {
        stated = domain.cells.problem;
        double[] least = new double[domain.cells.assets()];
        double[] most = new double[least.length];
        for (int asset = 0; asset < least.length; asset++) {
            least[asset] = domain.least(asset);
            most[asset] = domain.most(asset);
        }
        Constraints constraints = stated.constraints().withBounds(least, most);
        if (hasCaps(domain.cells)) {
            List<LinearLimit> limits = new ArrayList<>(constraints.limits());
            limits.add(shareOfCaps(domain, most));
            constraints = constraints.withLimits(limits);
        }
        // Cash counts among the sales, but spending it is one trade and not two.
        double cash = constraints.hasCash() ? constraints.holding(constraints.cash()) : 0;
        double turnover = stated.discreteLimits().maxTrades() < least.length
                ? Math.max(0, 2 * mostSales(domain, least) - cash) + ROUNDING
                : Double.POSITIVE_INFINITY;
        cutsTurnover = turnover < constraints.maxTurnover();
        problem =
                stated.continuous().withConstraints(cutsTurnover ? constraints.withMaxTurnover(turnover) : constraints);
    }

    /** The same at every node of a tree, so that the rows keep their places in the basis. */
    private static boolean hasCaps(Cells cells) {
        boolean capped = false;
        for (int asset = 0; cells.mostAssets() < cells.assets() && !capped && asset < cells.assets(); asset++) {
            double cap = cells.high(asset, Cells.COUNT - 1);
            capped = cap > 0 && cap < 1;
        }
        return capped;
    }

    private static LinearLimit shareOfCaps(Domain domain, double[] most) {
        double[] shares = new double[most.length];
        for (int asset = 0; asset < most.length; asset++) {
            // A tiny cap would set the scale of the whole row.
            shares[asset] =
                    domain.allows(asset, domain.cells.zero(asset)) && most[asset] > 0 && !domain.cells.isCash(asset)
                            ? 1 / Math.max(most[asset], 1e-3)
                            : 0;
        }
        return LinearLimit.atMost(shares, domain.spareAssets);
    }

    private static double mostSales(Domain domain, double[] least) {
        double sales = 1;
        double[] optional = new double[least.length];
        int count = 0;
        for (int asset = 0; asset < least.length; asset++) {
            double sale = Math.max(0, domain.cells.holding(asset) - least[asset]);
            boolean mayStay = domain.allows(asset, domain.cells.untraded(asset));
            optional[count] = sale;
            count += mayStay && sale > 0 ? 1 : 0;
            sales += (mayStay ? 0 : sale) - domain.cells.holding(asset);
        }
        Arrays.sort(optional, 0, count);
        for (int rank = Math.max(0, count - domain.spareTrades); rank < count; rank++) {
            sales += optional[rank];
        }
        return Math.max(0, sales);
    }

    /** Whether the answer of a wider domain meets this problem, and so solves it. */
    boolean admits(double[] weights) {
        Constraints constraints = problem.constraints();
        boolean admits = !cutsTurnover || constraints.turnover(weights) <= constraints.maxTurnover() + ROUNDING;
        for (int asset = 0; admits && asset < weights.length; asset++) {
            admits = weights[asset] >= constraints.lowerBound(asset) && weights[asset] <= constraints.upperBound(asset);
        }
        for (int index = stated.constraints().limits().size();
                admits && index < constraints.limits().size();
                index++) {
            LinearLimit own = constraints.limits().get(index);
            admits = own.value(weights) <= own.most() + ROUNDING;
        }
        return admits;
    }

    /** What the proof needs to confirm this solution's bound or conflict; empty if it has neither. */
    Optional<RegionDuals> proof(Solution solution) {
        try {
            Optional<Multipliers> found = solution.status() == Status.INFEASIBLE
                    ? FeasibleSet.proofOfEmptiness(problem)
                    : TreeCertifier.multipliersOf(solution);
            return found.map(multipliers -> proof(solution.duals(), multipliers));
        } catch (UnsolvedException e) {
            return Optional.empty();
        }
    }

    /** The proof knows nothing of our two limits. It prices the counts themselves, which shows at least as much. */
    private RegionDuals proof(double[] duals, Multipliers all) {
        int limits = stated.constraints().limits().size();
        Multipliers own = !cutsTurnover
                ? all
                : new Multipliers(
                        all.budget() - all.maxTurnover(),
                        all.lowerEnds(),
                        all.upperEnds(),
                        all.returnFloor(),
                        all.worstReturnFloor(),
                        all.peakShares(),
                        0,
                        all.maxShort());
        return new RegionDuals(duals, own, all.upperEnds().length > limits ? all.upperEnds()[limits] : 0);
    }

    /** Conflicts that no relaxation sees: too few trades to invest the budget, and too few positions to stay within the turnover. */
    static List<RegionDuals> suspicions(Problem problem) {
        DiscreteLimits limits = problem.discreteLimits();
        List<RegionDuals> proofs = new ArrayList<>();
        if (limits.maxTrades() != DiscreteLimits.UNLIMITED) {
            proofs.add(conflict(problem, 1, 0));
        }
        if (Double.isFinite(problem.constraints().maxTurnover()) && limits.maxAssets() != DiscreteLimits.UNLIMITED) {
            proofs.add(conflict(problem, 1, 1));
        }
        return proofs;
    }

    private static RegionDuals conflict(Problem problem, double budget, double turnover) {
        double[] none = new double[problem.constraints().limits().size()];
        return new RegionDuals(new double[0], new Multipliers(budget, none, none, 0, 0, new double[0], turnover, 0), 0);
    }
}
