package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.linalg.Kernels;
import io.semidev.core.internal.linalg.Selection;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.solve.Run;
import io.semidev.core.internal.solve.Sieve;
import java.util.Arrays;

/**
 * The opening of the method when periods far outnumber the held assets, so that a pivot on all of them would mostly
 * visit periods that are nowhere near their kinks.
 *
 * <p>Each round pivots on a thinned band of the periods around the kink. As the portfolio settles the band narrows,
 * until it needs no thinning and its optimum is the problem's. Whatever is left undone falls to the ordinary rounds.
 */
final class TallRounds {
    /** Periods in a view: enough per held asset that the view's optimum is close to the whole problem's. */
    private static final int PERIODS_PER_HELD_ASSET = 25;

    private static final int LEAST_PERIODS = 600;

    /** A view must be this many times smaller than the sample to repay being copied out. */
    private static final int LEAST_GAIN = 2;

    /** The next band holds this many periods for each one that crossed a kink in the last round. */
    private static final double BAND_PER_CROSSING = 4.5;

    /** One short step does not prove that the next is short, so a band shrinks by at most this factor. */
    private static final double FASTEST_NARROWING = 2.5;

    /** After a step that left its band, the band doubles and the view grows by this factor. */
    private static final double VIEW_GROWTH = 1.3;

    private static final int LEAST_ARRIVALS = 32;

    /** A thinned view is only a model, so its last small improvements are not worth their pivots. */
    private static final double THINNED_ROUND_END = 0.2;

    /** Evenly spaced periods from which the width of a band is estimated. */
    private static final int BAND_SAMPLE = 400;

    /** Distances within this share of a typical risk mark the tight periods, which every view keeps. */
    private static final double ON_KINK = 1e-9;

    private static final int MAX_ROUNDS = 20;

    private final Run run;
    private final Polytope polytope;
    private final Sieve sieve;
    private final Pricing pricing;
    private final Pace pace;
    private final double typicalRisk;
    private final double[] point;
    private final double[] slopes;
    private final double[] distances;
    private final int[] listed;

    /** By variable: whether it is between its bounds, or the sieve has chosen it. */
    private final boolean[] wanted;

    /** Those of the last basis; before the first, nothing is known of them. */
    private double[] rowPrices;

    private int freeCount;

    /** About the share of periods that crossed a kink in the last round: a measure of its step. */
    private double crossedShare;

    /** Improves {@code point} and {@code slopes} in place. */
    TallRounds(Workshop shop, double[] point, double[] slopes) {
        this.run = shop.run;
        this.polytope = run.set().polytope();
        this.sieve = shop.sieve();
        this.pricing = shop.pricing();
        this.pace = shop.pace();
        this.typicalRisk = run.data().typicalSemiDeviation();
        this.point = point;
        this.slopes = slopes;
        distances = new double[slopes.length];
        listed = new int[slopes.length + 1];
        wanted = new boolean[point.length];
        rowPrices = new double[polytope.rows.count()];
        rowPrices[Polytope.BUDGET] = Double.NaN;
    }

    /** Returns whether the run is certified. */
    boolean improve(boolean warm) {
        double[] hint = slopes.clone();
        measure();
        if (warm) {
            Arrays.setAll(
                    slopes,
                    period -> distances[period] <= ON_KINK * typicalRisk
                            ? run.loss().clipSlope(hint[period])
                            : slopes[period]);
        }
        price();
        double band = warm ? 0 : 1;
        double room = 1;
        for (int round = 0;
                round < MAX_ROUNDS && !run.certified() && run.limitReached(pace.pivotLimit) == null;
                round++) {
            int size = (int) (room * Math.max(LEAST_PERIODS, PERIODS_PER_HELD_ASSET * freeCount));
            if (LEAST_GAIN * size > slopes.length) {
                break;
            }
            double before = run.certifier().objective();
            long pivots = run.iterations();
            solve(view(band, size));
            // A round without a pivot has still priced the rows, and so chosen better arrivals.
            if (!(run.certifier().objective() < before
                    || run.certified()
                    || (round == 0 && run.iterations() == pivots))) {
                room *= VIEW_GROWTH;
                band = Math.min(1, 2 * Math.max(band, (double) size / slopes.length));
                System.arraycopy(polytope.toPoint(run.certifier().weights()), 0, point, 0, point.length);
                measure();
                price();
            } else if (sieve.improving() <= freeCount) {
                // Steps stay long while many assets are waiting to enter.
                band = Math.min(band, Math.max(band / FASTEST_NARROWING, BAND_PER_CROSSING * crossedShare));
            }
        }
        return run.certified();
    }

    private void solve(PeriodView view) {
        SimplexMethod.repair(run, point);
        Basis basis = Crash.build(
                run, new WorkingSet(run, view, point, WorkingSet.listOf(wanted)), run.loss(), new double[0]);
        double least = pace.flatEdge() / view.multiplicity;
        double thinnedEnd = view.multiplicity > 1 ? THINNED_ROUND_END * pricing.steepest(basis, least) : 0;
        pricing.descend(basis, Math.max(least, thinnedEnd), pace.pivotLimit);
        basis.working.store();
        double[] before = slopes.clone();
        measure();
        Kernels kernels = run.algebra().kernels();
        kernels.addScaled(-1, slopes, before.length, before);
        crossedShare = kernels.dot(before, before, before.length) / before.length;
        double[] own = new double[view.size()];
        basis.copySlopesTo(own);
        view.scatter(own, slopes);
        rowPrices = basis.rowPrices();
        price();
    }

    /** Offers the weights, and takes each period's slope and its distance from the nearest kink. */
    private void measure() {
        double[] weights = polytope.toWeights(point);
        double[] deviations = run.certifier().offerWeights(weights);
        double radius = run.problem().norm().shift(run.loss().radius(), weights);
        Loss loss = new Loss(radius, run.loss().downside());
        double halfDownside = loss.downside() / 2;
        // Signs in place of comparisons, since a branch on them could not be predicted.
        for (int period = 0; period < slopes.length; period++) {
            slopes[period] = halfDownside + Math.copySign(halfDownside, deviations[period] - radius);
            distances[period] = Math.abs(deviations[period] - radius);
        }
        for (int period = 0; loss.upside() > 0 && period < slopes.length; period++) {
            slopes[period] = loss.slope(deviations[period]);
            distances[period] = Math.abs(Math.abs(deviations[period]) - radius);
        }
    }

    private void price() {
        freeCount = 0;

        for (int variable = 0; variable < point.length; variable++) {
            wanted[variable] = polytope.isFree(variable, point[variable]);
            freeCount += wanted[variable] ? 1 : 0;
        }
        // At a corner where every variable rests, one of them must still price the budget.
        wanted[polytope.largestHolding(point)] = true;
        sieve.choose(new Sieve.Iterate(point, wanted, slopes, rowPrices), Math.max(LEAST_ARRIVALS, freeCount), true);
        for (int rank = 0; rank < sieve.chosenCount(); rank++) {
            wanted[sieve.chosen(rank)] = true;
        }
    }

    /** About {@code size} periods, evenly drawn from the share {@code band} of them that is nearest to a kink. */
    private PeriodView view(double band, int size) {
        double share = Math.max(band, (double) size / slopes.length);
        double[] sample = new double[BAND_SAMPLE];
        Arrays.setAll(sample, draw -> distances[(int) ((long) draw * slopes.length / BAND_SAMPLE)]);
        int[] nearest = new int[(int) Math.ceil(share * BAND_SAMPLE)];
        Selection.smallest(sample, BAND_SAMPLE, nearest.length, nearest);
        int inBand = run.algebra().kernels().pivoting().indicesUpTo(distances, sample[nearest[0]], listed);
        int stride = (int) Math.max(1, Math.round(share * slopes.length / size));
        int kept = 0;
        int wait = 0;
        for (int index = 0; index < inBand; index++) {
            if (wait == 0 || distances[listed[index]] <= ON_KINK * typicalRisk) {
                listed[kept++] = listed[index];
            }
            wait = wait == 0 ? stride - 1 : wait - 1;
        }
        return new PeriodView(run, Arrays.copyOf(listed, kept), (double) inBand / kept, slopes, sieve::price);
    }
}
