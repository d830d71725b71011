package io.semidev.solvers;

import io.semidev.core.Constraints;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.internal.feasible.Projection;
import io.semidev.core.internal.feasible.ProjectionJacobian;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.internal.risk.Risk;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import java.util.Arrays;

/**
 * Looks for a portfolio that never falls more than the radius below its mean. Its risk is then the radius itself, which
 * no portfolio can beat, so the certificate needs no duals. Any method can open with it.
 *
 * <p>Such portfolios exist when there are many more assets than periods and the assets hedge one another. The optimum is
 * then a huge tie, on which vertex methods crawl. The search projects equal weights onto Ax = 0, which is the middle of
 * that tie, by Newton steps on the dual, and stops as soon as it is inside.
 */
public final class FlatSearch {
    /** With fewer assets per period than this, even independent assets rarely hedge one another completely. */
    private static final int ASSETS_PER_PERIOD = 3;

    /** So many assets per period, and per cap in the budget, nearly always suffice. The search first leaves out the others. */
    private static final int AMPLE = 5;

    private static final int SAMPLED_ASSETS = 64;

    /** Among independent assets half move against the rest; under a common factor almost none do. */
    private static final double LEAST_HEDGING_SHARE = 0.25;

    /** A Newton step aims to leave this share of the deviations. */
    private static final double LINEAR_TOLERANCE = 0.02;

    private static final int MAX_LINEAR_ITERATIONS = 20;

    /** A Newton step that leaves more than this share of the deviations shows that Ax = 0 is out of reach. */
    private static final double SLOW_PROGRESS = 0.6;

    private final Run run;
    private final PlainShape shape;
    private final Algebra algebra;
    private final Kernels kernels;
    private final double[][] columns;
    private final Projection projection;
    private final ProjectionJacobian jacobian;

    /** The weights are the projection of this point, which moves within the span of A's rows. */
    private final double[] point;

    private final double[] weights;
    private final double[] deviations;
    private final double[] prices;
    private final double[][] freeColumns;

    private FlatSearch(Run run, Deviations data, PlainShape shape) {
        this.run = run;
        this.shape = shape;
        algebra = run.algebra();
        kernels = algebra.kernels();
        columns = data.columns();
        projection = new Projection(shape);
        jacobian = new ProjectionJacobian(columns.length);
        point = new double[columns.length];
        weights = new double[columns.length];
        prices = new double[columns.length];
        deviations = new double[data.periods()];
        freeColumns = new double[columns.length][];
    }

    /** Whether it has certified the run. It tries a wide problem that has no start, and on data that does not look hedgeable costs far less than a pass. */
    public static boolean succeeds(Run run) {
        int assets = run.data().assets();
        if (assets < (long) ASSETS_PER_PERIOD * run.data().periods()
                || run.start().isPresent()
                || !isPlainButForShorts(run.problem())
                || hedgingShare(run) < LEAST_HEDGING_SHARE) {
            return false;
        }
        double ample = AMPLE * Math.max(run.data().periods(), 1 / run.problem().maxWeight());
        return (2 * ample <= assets && succeedsAmong((int) ample, run)) || succeedsAmong(assets, run);
    }

    /** Shorts add to the shift, so a flat portfolio needs none. At radius 0 the norm does not matter. */
    private static boolean isPlainButForShorts(Problem problem) {
        Constraints constraints = problem.constraints();
        return (problem.radius() == 0 ? problem.withNorm(Norm.MAX) : problem)
                .withConstraints(constraints.hasHoldings() ? constraints : constraints.withMaxShort(0))
                .isPlain();
    }

    /** Searches the long-only portfolios of this many evenly spaced assets. */
    private static boolean succeedsAmong(int count, Run run) {
        Problem whole = run.problem();
        int[] assets = new int[count];
        Arrays.setAll(assets, draw -> (int) ((long) draw * whole.sample().assets() / count));
        Problem part = Problem.of(whole.sample().select(assets), whole.radius()).withMaxWeight(whole.maxWeight());
        FlatSearch search = FeasibleSet.of(
                        whole.returnFloor().isEmpty()
                                ? part
                                : part.withReturnFloor(whole.returnFloor().getAsDouble()))
                .map(set -> new FlatSearch(run, part.sample().internal(), set.plainShape()))
                .orElse(null);
        if (search == null || !search.search()) {
            return false;
        }
        double[] weights = new double[whole.sample().assets()];
        for (int draw = 0; draw < count; draw++) {
            weights[assets[draw]] = search.weights[draw];
        }
        run.countIterations(1);
        run.certifier().offerWeights(weights);
        return run.certified();
    }

    /** The share of evenly spaced assets that move against the sum of the others, each scaled to the same risk. */
    private static double hedgingShare(Run run) {
        Deviations data = run.data();
        int count = Math.min(SAMPLED_ASSETS, data.assets());
        double[][] columns = new double[count][];
        double[] scales = new double[count];
        for (int draw = 0; draw < count; draw++) {
            int asset = (int) ((long) draw * data.assets() / count);
            columns[draw] = data.column(asset);
            scales[draw] = data.semiDeviations()[asset] > 0 ? 1 / data.semiDeviations()[asset] : 0;
        }
        double[] total = new double[data.periods()];
        run.algebra().times(columns, count, scales, total);
        Kernels kernels = run.algebra().kernels();
        int hedges = 0;
        for (int draw = 0; draw < count; draw++) {
            double own = scales[draw] * kernels.dot(columns[draw], columns[draw], total.length);
            hedges += kernels.dot(columns[draw], total, total.length) < own ? 1 : 0;
        }
        return (double) hedges / count;
    }

    private boolean search() {
        double previous = Double.POSITIVE_INFINITY;
        while (!projectsInside()) {
            double norm = Math.sqrt(dot(deviations, deviations));
            if (!(norm < SLOW_PROGRESS * previous) || run.limitReached(Long.MAX_VALUE) != null) {
                return false;
            }
            previous = norm;
            algebra.transposeTimes(columns, columns.length, newtonStep(LINEAR_TOLERANCE * norm), prices);
            kernels.addScaled(-1, prices, point.length, point);
            run.countInnerIteration();
        }
        return true;
    }

    private boolean projectsInside() {
        projection.project(point, weights);
        algebra.times(columns, columns.length, weights, deviations);
        double radius = run.loss().radius();
        return Gap.excess(
                        Risk.of(deviations, radius, kernels).worstCase(),
                        radius,
                        run.data().gapFloor())
                <= run.settings().tolerance();
    }

    /** Solves A J Aᵀ d = Ax by conjugate gradients, one fused pass a step. */
    private double[] newtonStep(double tolerance) {
        jacobian.update(shape, weights, projection.floorBinds());
        int free = jacobian.freeCount();
        for (int position = 0; position < free; position++) {
            freeColumns[position] = columns[jacobian.freeAsset(position)];
        }
        Arrays.fill(prices, 1 / Math.sqrt(free));
        double[][] removed = new double[2][deviations.length];
        algebra.times(freeColumns, free, prices, removed[0]);
        algebra.times(freeColumns, free, jacobian.floorDirection(), removed[1]);

        double[] step = new double[deviations.length];
        double[] residual = deviations.clone();
        double[] search = deviations.clone();
        double[] product = new double[deviations.length];
        double squares = dot(residual, residual);
        for (int iteration = 0;
                iteration < MAX_LINEAR_ITERATIONS && squares > tolerance * tolerance && !run.outOfTime();
                iteration++) {
            algebra.normalTimes(freeColumns, free, search, prices, product);
            for (double[] image : removed) {
                kernels.addScaled(-dot(image, search), image, product.length, product);
            }
            double length = squares / dot(search, product);
            if (!(length > 0 && Double.isFinite(length))) {
                break;
            }
            kernels.addScaled(length, search, step.length, step);
            kernels.addScaled(-length, product, step.length, residual);
            double keep = dot(residual, residual) / squares;
            squares *= keep;
            Arrays.setAll(search, period -> residual[period] + keep * search[period]);
        }
        return step;
    }

    private double dot(double[] left, double[] right) {
        return kernels.dot(left, right, left.length);
    }
}
