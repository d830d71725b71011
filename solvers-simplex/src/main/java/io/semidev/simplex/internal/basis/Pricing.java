package io.semidev.simplex.internal.basis;

import io.semidev.core.method.Run;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Chooses the edge that each pivot follows: the steepest, unless the method is stalling at a degenerate vertex. */
public final class Pricing {
    /** After this many steps of length zero in a row, edges are drawn at random, which cannot cycle. */
    private static final int DEGENERATE_PATIENCE = 50;

    /** Several times what a sound round takes. */
    private static final int ROUND_PIVOTS_PER_SLOT = 20;

    private final Run run;
    private final SplittableRandom random = new SplittableRandom(1);
    private int degenerateSteps;
    private double steepness;

    public Pricing(Run run) {
        this.run = run;
    }

    /** Pivots until no edge is steeper than {@code least}, the basis breaks, or it is time to look at the gap again. */
    public void descend(Basis basis, double least, BooleanSupplier mayGoOn) {
        int maxPivots = ROUND_PIVOTS_PER_SLOT * (basis.tableau.slots() + 1);
        for (int pivots = 0; pivots < maxPivots && !basis.isBroken() && mayGoOn.getAsBoolean(); pivots++) {
            int slot = choose(basis, least);
            if (slot == Tableau.NO_SLOT) {
                break;
            }
            run.countIterations(1);
            degenerateSteps = basis.pivot(slot) > 0 ? 0 : degenerateSteps + 1;
        }
        assert Invariants.hold(basis);
    }

    /** How steep the steepest edge is, or zero if none is steeper than {@code least}. */
    public double steepest(Basis basis, double least) {
        return choose(basis, least) == Tableau.NO_SLOT ? 0 : steepness;
    }

    private int choose(Basis basis, double least) {
        boolean stalling = degenerateSteps > DEGENERATE_PATIENCE;
        double[] norms = basis.tableau.norms;
        int best = Tableau.NO_SLOT;
        double bestScore = least * least;
        int improving = 0;
        for (int slot = 0; slot < basis.tableau.slots(); slot++) {
            double descent = basis.improvementRate(slot);
            if (descent * Math.abs(descent) > bestScore * norms[slot]) {
                if (!stalling) {
                    best = slot;
                    bestScore = descent * descent / norms[slot];
                } else if (random.nextInt(++improving) == 0) {
                    best = slot;
                }
            }
        }
        steepness = Math.sqrt(bestScore);
        return best;
    }
}
