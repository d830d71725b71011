package io.semidev.discrete.internal;

import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Selection;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a portfolio by a seeded walk. Each step brings in a promising asset, or throws one out, and lets a dive on the few assets
 * at hand settle the rest. When no step helps, it takes a few that hurt and goes on from there.
 */
final class Swaps {
    /** The mean rank of the assets that are tried, by their promise. */
    private static final double MEAN_RANK = 25;

    /** The most that one step tries. */
    private static final int MOST_WOKEN = 3;

    /** After this many fruitless steps it leaves the portfolio that it stands on. */
    private static final int PATIENCE = 40;

    /** The most assets that it then throws out. */
    private static final int LARGEST_KICK = 3;

    private final Cells cells;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final Algebra algebra;

    Found best = Found.NOTHING;
    private Found current = Found.NOTHING;

    /** The assets that rest in the current portfolio, most promising first, and those that do not. */
    private int[] resting = {};

    private int[] active = {};
    private int fruitless;

    Swaps(Cells cells, long seed, Settings settings, Deadline deadline) {
        this.cells = cells;
        this.deadline = deadline;
        random = new SplittableRandom(seed);
        algebra = Algebra.of(settings);
    }

    /** Goes on until the solver has spent this much. It starts anew from a known portfolio if that is better than any of its own. */
    void walk(Found known, NodeSolver solver, long cost) {
        if (known.objective() < best.objective()) {
            moveTo(known, solver);
        }
        while (solver.cost < cost && !deadline.hasPassed()) {
            boolean stuck = fruitless >= PATIENCE;
            if (stuck && current.objective() > best.objective()) {
                moveTo(best, solver);
            }
            Found found = stuck ? kick(solver) : swap(solver);
            // A step can end before any solve.
            solver.cost += cells.assets();
            fruitless++;
            if (found.exists()) {
                moveTo(found, solver);
            }
        }
    }

    private Found swap(NodeSolver solver) {
        BitSet woken = promising(1 + random.nextInt(MOST_WOKEN));
        boolean bringsIn = !woken.isEmpty() && (active.length == 0 || random.nextInt(4) > 0);
        List<BoundChange> forced =
                bringsIn ? List.of(rest(pick(woken.stream().toArray())).opposite()) : thrownOut(1);
        return new Neighbourhood(cells, current, woken, forced)
                .dive(solver, current.objective() * (1 - 1e-9), deadline);
    }

    private Found kick(NodeSolver solver) {
        int size = 1 + random.nextInt(LARGEST_KICK);
        fruitless = 0;
        return new Neighbourhood(cells, current, promising(MOST_WOKEN * size), thrownOut(size))
                .dive(solver, Double.POSITIVE_INFINITY, deadline);
    }

    private List<BoundChange> thrownOut(int count) {
        return IntStream.range(0, active.length == 0 ? 0 : count)
                .mapToObj(draw -> rest(pick(active)))
                .toList();
    }

    private BoundChange rest(int asset) {
        return new BoundChange(asset, cells.untraded(asset));
    }

    private int pick(int[] assets) {
        return assets[random.nextInt(assets.length)];
    }

    private BitSet promising(int draws) {
        BitSet chosen = new BitSet();
        for (int draw = 0; draw < draws && resting.length > 0; draw++) {
            chosen.set(resting[(int) (-MEAN_RANK * StrictMath.log1p(-random.nextDouble())) % resting.length]);
        }
        return chosen;
    }

    private void moveTo(Found portfolio, NodeSolver solver) {
        current = portfolio;
        best = best.orBetter(portfolio);
        fruitless = 0;
        double[] slopes = slopes(portfolio);
        solver.cost += cells.problem.sample().internal().cells();
        Sample sample = cells.problem.sample();
        double[] losses = new double[slopes.length];
        int movable = 0;
        for (int asset = 0; asset < slopes.length; asset++) {
            int others =
                    Neighbourhood.rests(cells, portfolio, asset) ? cells.possible(asset) & ~cells.untraded(asset) : 0;
            double rising = others > cells.untraded(asset) ? slopes[asset] : Double.POSITIVE_INFINITY;
            double falling = (others & (cells.untraded(asset) - 1)) != 0 ? -slopes[asset] : Double.POSITIVE_INFINITY;
            losses[asset] = Math.min(rising, falling)
                    / (sample.semiDeviation(asset) + sample.internal().typicalSemiDeviation() / 4);
            movable += others != 0 ? 1 : 0;
        }
        int[] shortlist = new int[Math.min(movable, (int) (8 * MEAN_RANK))];
        Selection.smallest(losses, losses.length, shortlist.length, shortlist);
        resting = IntStream.of(shortlist)
                .boxed()
                .sorted(Comparator.comparingDouble(asset -> losses[asset]))
                .mapToInt(Integer::intValue)
                .toArray();
        active = IntStream.range(0, slopes.length)
                .filter(asset -> !Neighbourhood.rests(cells, portfolio, asset))
                .toArray();
    }

    /** By asset: about how fast the objective rises with its weight, when the others make room. */
    private double[] slopes(Found portfolio) {
        Problem problem = cells.problem;
        double[] slopes = new double[cells.assets()];
        algebra.transposeTimes(problem.sample().internal().columns(), slopes.length, portfolio.duals(), slopes);
        double[] ownCosts = problem.constraints().internal();
        algebra.kernels().addScaled(1, ownCosts, ownCosts.length, slopes);
        Multipliers prices = portfolio.multipliers();
        if (prices == null) {
            return slopes;
        }
        for (int asset = 0; asset < slopes.length; asset++) {
            slopes[asset] -= prices.budget()
                    + (prices.returnFloor() + prices.worstReturnFloor())
                            * problem.sample().mean(asset);
        }
        for (int index = 0; index < problem.constraints().limits().size(); index++) {
            LinearLimit limit = problem.constraints().limits().get(index);
            for (int term = 0; term < limit.terms(); term++) {
                slopes[limit.asset(term)] +=
                        (prices.upperEnds()[index] - prices.lowerEnds()[index]) * limit.coefficient(term);
            }
        }
        return slopes;
    }
}
