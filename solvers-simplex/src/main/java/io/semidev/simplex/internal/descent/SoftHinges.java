package io.semidev.simplex.internal.descent;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;

/** The periods' hinges, each rounded off around its kink by a multiplier and a penalty. */
final class SoftHinges {
    /** Added to a count of periods, so that no curvature is zero. */
    private static final int SPARE_PERIODS = 4;

    /** Keeps the weight θ from swinging, since nothing resists its change within a sweep. */
    private static final double WEIGHT_DAMPING = 0.6;

    private final Algebra algebra;

    private final boolean balances;
    private final double[] multipliers;

    /** multiplier + penalty · deviation. */
    private final double[] sums;

    final double[] slopes;
    double downside;
    double penalty = 1;

    /** The share of periods that lie on the rounded part of a hinge. */
    double roundedShare;

    private double shift;

    /** NaN from when the slopes change until it is needed. */
    private double shiftPrice = Double.NaN;

    /** @param balances whether θ moves towards where the two risk terms are equal */
    SoftHinges(Algebra algebra, Loss loss, boolean balances, double[] deviations, double shift, double[] slopes) {
        this.algebra = algebra;

        this.downside = loss.downside();
        this.balances = balances;
        this.shift = shift;
        this.slopes = slopes;
        multipliers = new double[deviations.length];
        sums = deviations;
    }

    /** Moves the multipliers towards the slopes. The rounded part of a hinge becomes the mean deviation over {@code sharpness} wide. */
    void advance(double sharpness, double leastWidth) {
        Kernels kernels = algebra.kernels();
        int periods = sums.length;
        kernels.addScaled(-1, multipliers, periods, sums);
        if (balances) {
            balance();
        }
        double width = Math.max(leastWidth, 2 * kernels.hingeSum(sums, 1, 0) / (penalty * periods));
        double growth = sharpness / width / penalty;
        penalty = sharpness / width;
        kernels.addScaled(-Descent.DUAL_STEP, multipliers, periods, multipliers);
        kernels.addScaled(Descent.DUAL_STEP, slopes, periods, multipliers);
        kernels.addScaled(growth - 1, sums, periods, sums);
        kernels.addScaled(1, multipliers, periods, sums);
        updateSlopes();
        roundedShare = (countRounded() + SPARE_PERIODS) / periods;
    }

    /** θ is the multiplier of a row that spans the periods between the two kinks. The sums hold penalty · deviation here. */
    private void balance() {
        Kernels kernels = algebra.kernels();
        double kink = penalty * shift;
        int between = SPARE_PERIODS;
        for (double sum : sums) {
            between += Math.abs(sum) <= kink ? 1 : 0;
        }
        double excess = kernels.hingeSum(sums, 1, kink) - kernels.hingeSum(sums, -1, kink);
        downside = Math.max(
                0, Math.min(1, downside + WEIGHT_DAMPING * excess / Math.max(between, roundedShare * sums.length)));
    }

    /** Estimated without a branch: a slope s that is spread evenly over [0, θ] has a mean s (θ − s) of θ² / 6. */
    private double countRounded() {
        Kernels kernels = algebra.kernels();
        double upside = 1 - downside;
        double above = kernels.hingeSum(slopes, 1, 0);
        double below = upside > 0 ? kernels.hingeSum(slopes, -1, 0) : 0;
        double inside = downside * above + upside * below - kernels.dot(slopes, slopes, slopes.length);
        return 6 * Math.max(0, inside) / (downside * downside * downside + upside * upside * upside);
    }

    /** The price of the whole portfolio. */
    double portfolioPrice() {
        Kernels kernels = algebra.kernels();
        return (kernels.dot(sums, slopes, sums.length) - kernels.dot(multipliers, slopes, sums.length)) / penalty;
    }

    /** Takes the moves of several variables at once. Each amount is the change times the penalty. */
    void move(double[][] columns, double[] amounts, int count) {
        algebra.kernels().combine(columns, amounts, 0, count, sums.length, sums);
        updateSlopes();
    }

    private void updateSlopes() {
        algebra.kernels().clip(sums, penalty * shift, downside, 1 - downside, slopes);
        shiftPrice = Double.NaN;
    }

    double shiftPrice() {
        shiftPrice = Double.isNaN(shiftPrice) ? Loss.shiftPrice(slopes, algebra.kernels()) : shiftPrice;
        return shiftPrice;
    }

    /** Shows in the slopes after the next {@link #move}. */
    void moveShift(double change) {
        shift += change;
    }
}
