package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.basis.PeriodView;

/**
 * Chooses the {@link PeriodView} of each fresh basis. Where periods far outnumber the held assets, a pivot on all of them would
 * mostly visit periods that are nowhere near their kinks, so a band serves. It widens whenever it proves too narrow.
 */
final class Band {
    private static final int PERIODS_PER_FREE_VARIABLE = 8;
    private static final int LEAST_PERIODS = 128;

    /** A band must be this many times smaller than the sample to repay being copied out. */
    private static final int LEAST_GAIN = 2;

    private static final double GROWTH = 1.5;

    /** With more crossings than this share of its size, a band has led to a worse point than it began at. */
    private static final double MISLEADING = 0.25;

    private final Run run;
    private final boolean pays;
    private final Polytope polytope;
    private final double[] point;
    private final double[] slopes;
    private PeriodView view;
    private int size = LEAST_PERIODS;
    private boolean misled;

    /** Where the view was taken. */
    private double[] centre = {};

    private double[] centreSlopes = {};

    /** The method moves {@code point} and {@code slopes} in place. */
    Band(Run run, boolean pays, double[] point, double[] slopes) {
        this.run = run;
        this.pays = pays;
        this.point = point;
        this.slopes = slopes;
        polytope = run.set().polytope();
        view = PeriodView.all(run);
    }

    /** Takes a new view at the point. */
    PeriodView view() {
        if (!pays) {
            return view;
        }
        int free = 0;
        for (int variable = 0; variable < point.length; variable++) {
            free += polytope.isFree(variable, point[variable]) ? 1 : 0;
        }
        size = Math.max(size, PERIODS_PER_FREE_VARIABLE * free);
        centre = point.clone();
        centreSlopes = slopes.clone();
        view = size > slopes.length / LEAST_GAIN
                ? PeriodView.all(run)
                : PeriodView.band(
                        run, run.certifier().offerWeights(polytope.toWeights(point)), polytope.shift(point), size);
        return view;
    }

    /** Whether no period outside the view has crossed a kink, given the point's deviations. If very many have, the point goes back. */
    boolean holds(double[] deviations) {
        int crossings = view.crossings(deviations, polytope.shift(point));
        misled = crossings > MISLEADING * view.size();
        if (misled) {
            System.arraycopy(centre, 0, point, 0, point.length);
            System.arraycopy(centreSlopes, 0, slopes, 0, slopes.length);
        }
        return crossings == 0;
    }

    /** Whether the point has just gone back. */
    boolean hasMisled() {
        return misled;
    }

    void widen() {
        size = (int) Math.min(slopes.length, size * (misled ? GROWTH * GROWTH : GROWTH));
    }
}
