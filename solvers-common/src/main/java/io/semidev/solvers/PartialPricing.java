package io.semidev.solvers;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.PriceBook;
import io.semidev.core.kernels.Selection;
import io.semidev.core.method.Run;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the variables that a method should work on next, by their reduced costs. Not thread-safe.
 *
 * <p>A pass over all assets goes through the certifier's {@link PriceBook}, so it reads only those that could improve, and
 * can raise the lower bound. On large data it leaves a shortlist, and later rounds price only that while it still holds enough
 * improving variables.
 */
public final class PartialPricing {
    /** Below this size a full pass is cheap beside the work between two passes. */
    private static final long SHORTLIST_CELLS = 2_000_000;

    /** In a sequence the list comes from the solve before, and repays itself on smaller data. */
    private static final long LIVE_SHORTLIST_CELLS = 200_000;

    /** The shortlist holds one asset in this many. */
    private static final int SHORTLIST_DIVISOR = 12;

    /** Once the objective has fallen by this share, the shortlist misses assets that matter. */
    private static final double STALE_PROGRESS = 0.1;

    /** The work, in passes, that must lie between two renewals of a stale shortlist. */
    private static final double RENEWAL_WORK = 0.2;

    /** No shortlist is kept longer than this, so that the lower bound keeps up. */
    private static final int SHORTLIST_ROUNDS = 10;

    /** Reduced costs this close to zero, per period and unit of risk, are rounding noise. */
    private static final double NOISE = 1e-13;

    private final Run run;
    private final Polytope polytope;
    private final ReducedCosts costs;
    private final double[] scores;
    private final int[] candidates;
    private final int[] ranking;
    private final int[] chosen;
    private final double[] chosenScores;
    private int chosenCount;
    private int improving;
    private boolean fullPass;

    private final int[] shortlist;
    private int[] shortlistAssets = {};
    private int shortlistRounds = SHORTLIST_ROUNDS;
    private double listedObjective;
    private long listedWork;

    /**
     * Where a method stands.
     *
     * @param point by variable; those outside the working set rest on a bound
     * @param slopes within the loss's range
     * @param rowPrices by row; the budget's may be NaN
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Iterate(double[] point, boolean[] working, double[] slopes, double[] rowPrices) {}

    /** What partial pricing knows that the next problem's can use: its shortlist, or nothing. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Memory(int variables, int[] shortlist) {}

    public PartialPricing(Run run, double typicalRisk) {
        this(run, typicalRisk, false);
    }

    /** @param handedOn whether its {@link #memory} goes to a later solve */
    public PartialPricing(Run run, double typicalRisk, boolean handedOn) {
        this.run = run;
        this.polytope = run.set().polytope();
        this.costs = new ReducedCosts(run, typicalRisk);
        int variables = polytope.variables();
        this.scores = new double[variables];
        this.candidates = new int[variables];
        this.ranking = new int[variables];
        this.chosen = new int[variables];
        this.chosenScores = new double[variables];
        this.shortlist = new int
                [run.data().cells() >= (handedOn ? LIVE_SHORTLIST_CELLS : SHORTLIST_CELLS)
                        ? variables / SHORTLIST_DIVISOR
                        : 0];
    }

    /**
     * Chooses the variables outside the working set of best reduced cost per unit of risk: up to {@code wanted} that could
     * rise, and as many that could fall, since the budget moves neither kind without the other.
     *
     * @param settled whether the working set seems solved, so that a full pass could close the gap
     */
    public void choose(Iterate at, int wanted, boolean settled) {
        costs.moveTo(at);
        fullPass = !hasShortlist(wanted) || isShortlistOutgrown();
        if (!fullPass) {
            boolean wasImproving = improving > 0;
            priceShortlist(at, wanted);
            fullPass = improving == 0 && (settled || wasImproving);
        }
        if (fullPass) {
            costs.priceAllAndOfferBound();
            improving = 0;
            chosenCount = 0;
            if (!run.certified()) {
                chooseFromAll(at, wanted);
            }
        }
    }

    /** The same for a method that is still far from a certificate, and says itself when all assets must be priced. */
    public void survey(Iterate at, int wanted, boolean all) {
        costs.moveTo(at);
        fullPass = all || !hasShortlist(wanted);
        if (fullPass) {
            costs.priceAll();
            chooseFromAll(at, wanted);
        } else {
            priceShortlist(at, wanted);
        }
    }

    /** For partial pricing that is not used again. */
    public Memory memory() {
        return new Memory(scores.length, shortlistAssets.length > 0 ? shortlist : new int[0]);
    }

    /** Starts with an earlier problem's shortlist, if that had as many variables. */
    public void recall(Memory earlier) {
        if (earlier.variables == scores.length && earlier.shortlist.length == shortlist.length) {
            System.arraycopy(earlier.shortlist, 0, shortlist, 0, shortlist.length);
            adoptShortlist();
        }
    }

    private boolean hasShortlist(int wanted) {
        return shortlist.length >= 2 * wanted && shortlistRounds < SHORTLIST_ROUNDS;
    }

    /** A list made for a much worse portfolio is renewed, as soon as the work since then can carry a pass. */
    private boolean isShortlistOutgrown() {
        boolean outgrown = Double.isFinite(listedObjective)
                && run.certifier().objective() < (1 - STALE_PROGRESS) * listedObjective;
        return outgrown
                && run.algebra().work() - listedWork
                        >= RENEWAL_WORK * run.data().cells();
    }

    private void priceShortlist(Iterate at, int wanted) {
        shortlistRounds++;
        chooseFalling(at, wanted);
        run.data().prices(run.algebra(), shortlistAssets, shortlist.length, at.slopes, scores);
        for (int position = 0; position < shortlist.length; position++) {
            scores[position] =
                    costs.ofRising(shortlist[position], polytope.signs[shortlist[position]] * scores[position]);
        }
        select(shortlist, shortlist.length, wanted);
    }

    private void chooseFromAll(Iterate at, int wanted) {
        chooseFalling(at, wanted);
        costs.ofAllRising(scores);
        select(null, scores.length, wanted);
        if (shortlist.length >= 2 * wanted) {
            renewShortlist(at);
        }
    }

    /** Variables in use stay on the list, so that one which is dropped later can return without a full pass. */
    private void renewShortlist(Iterate at) {
        for (int index = 0; index < costs.inUseCount; index++) {
            int variable = costs.inUse[index];
            scores[variable] = at.working[variable] ? Double.NEGATIVE_INFINITY : scores[variable];
        }
        Selection.smallest(scores, scores.length, shortlist.length, shortlist);
        adoptShortlist();
    }

    private void adoptShortlist() {
        shortlistAssets = new int[shortlist.length];
        for (int position = 0; position < shortlist.length; position++) {
            // Any asset serves a variable that has none, since its sign is zero.
            shortlistAssets[position] = Math.max(0, polytope.assets[shortlist[position]]);
        }
        shortlistRounds = 0;
        listedObjective = run.certifier().objective();
        listedWork = run.algebra().work();
    }

    /** Begins a choice. Those that rest on their upper bound are few, so every round prices them all. */
    private void chooseFalling(Iterate at, int wanted) {
        improving = 0;
        chosenCount = 0;
        costs.priceInUse();
        int count = 0;
        for (int index = 0; index < costs.inUseCount; index++) {
            if (!at.working[costs.inUse[index]]) {
                candidates[count] = costs.inUse[index];
                scores[count++] = -costs.ofInUse(index);
            }
        }
        select(candidates, count, wanted);
    }

    /** Adds to the choice those with the lowest of the first {@code length} scores, which without a list are by variable. */
    private void select(int @Nullable [] variables, int length, int wanted) {
        double noise = NOISE * polytope.periods();
        int negative = 0;
        for (int index = 0; index < length; index++) {
            negative += (int) (Double.doubleToRawLongBits(scores[index] + noise) >>> (Long.SIZE - 1));
        }
        improving += negative;
        int count = Math.min(wanted, length);
        Selection.smallest(scores, length, count, ranking);
        for (int rank = 0; rank < count; rank++) {
            if (scores[ranking[rank]] < Double.POSITIVE_INFINITY) {
                chosenScores[chosenCount] = scores[ranking[rank]];
                chosen[chosenCount++] = variables == null ? ranking[rank] : variables[ranking[rank]];
            }
        }
    }

    /** A variable's price under the slopes of the last choice. */
    public double price(int variable) {
        return costs.price(variable);
    }

    /** Keeps only this many of the chosen, those of best reduced cost. */
    public void keepBest(int count) {
        if (count < chosenCount) {
            Selection.smallest(chosenScores, chosenCount, count, ranking);
            for (int rank = 0; rank < count; rank++) {
                ranking[rank] = chosen[ranking[rank]];
            }
            System.arraycopy(ranking, 0, chosen, 0, count);
            chosenCount = count;
        }
    }

    public int chosenCount() {
        return chosenCount;
    }

    public int chosen(int rank) {
        return chosen[rank];
    }

    /** How many of the priced variables outside the working set would lower the objective by moving. */
    public int improving() {
        return improving;
    }

    /** How many variables were working or above their lower bounds. */
    public int inUse() {
        return costs.inUseCount;
    }

    /** Whether the last choice priced every variable. */
    public boolean wasFullPass() {
        return fullPass;
    }
}
