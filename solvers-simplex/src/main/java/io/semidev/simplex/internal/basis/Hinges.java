package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.risk.Risk;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import java.util.Arrays;

/**
 * The terms weight · max(0, ±(Ax)ᵢ − δ) of the objective, and on which side of its kink each one is. The first N are
 * the downside of each period; a loss with an upside has N more.
 *
 * <p>The side is a state, not the sign of the residual, so that a step of length zero can still cross a kink.
 */
public final class Hinges {
    /** One entry of a row, fetched across columns, costs about as much as this many entries of a column. */
    private static final int ROW_FETCH_COST = 16;

    private Loss loss;
    private final Algebra algebra;
    private final int periods;

    /** ±(Ax)ᵢ − δ. */
    final double[] residuals;

    /** The hinge's weight if it is above its kink, minus that if below, and 0 if it is tight. */
    final double[] sides;

    /** By period: the slope that the hinges above their kinks contribute. */
    public final double[] slopes;

    private final int[] changedPeriods;
    private final double[] slopeChanges;
    private int changes;

    /** The total weight of the hinges above their kinks. */
    private double weightAbove;

    private double shiftPrice;

    Hinges(Loss loss, int periods, Algebra algebra) {
        this.loss = loss;
        this.algebra = algebra;
        this.periods = periods;
        int count = loss.upside() > 0 ? 2 * periods : periods;
        residuals = new double[count];
        sides = new double[count];
        slopes = new double[periods];
        changedPeriods = new int[periods / ROW_FETCH_COST + 1];
        slopeChanges = new double[changedPeriods.length];
    }

    /** Whether there are hinges for both terms, so that {@link #weigh} can give them any weights. */
    public boolean hasUpside() {
        return sides.length > periods;
    }

    /** {@link #assignSides} must follow. */
    public void weigh(Loss weighted) {
        loss = weighted;
    }

    /** The two terms of the risk at the present residuals, for a sample of this many periods. */
    public Risk risk(double shift, int samplePeriods) {
        Kernels kernels = algebra.kernels();
        double[] downside = hasUpside() ? Arrays.copyOf(residuals, periods) : residuals;
        return new Risk(
                shift + kernels.hingeSum(downside, 1, 0) / samplePeriods,
                shift + kernels.hingeSum(downside, -1, 2 * shift) / samplePeriods);
    }

    int count() {
        return sides.length;
    }

    /** What one unit of the shift adds to the objective, as of the last {@link #updatePrices}. */
    double shiftPrice() {
        return shiftPrice;
    }

    int period(int hinge) {
        return hinge < periods ? hinge : hinge - periods;
    }

    double sign(int hinge) {
        return hinge < periods ? 1 : -1;
    }

    double weight(int hinge) {
        return hinge < periods ? loss.downside() : loss.upside();
    }

    /** Sets the residuals from the deviations Ax and the shift δ. */
    void measure(double[] deviations, double shift) {
        for (int period = 0; period < periods; period++) {
            residuals[period] = deviations[period] - shift;
        }
        for (int hinge = periods; hinge < residuals.length; hinge++) {
            residuals[hinge] = -deviations[hinge - periods] - shift;
        }
    }

    /** Puts each hinge on the side of its residual; within {@code noise} of the kink, the hinted slopes decide. */
    void assignSides(double[] hintedSlopes, double noise) {
        Arrays.fill(slopes, 0);
        double above = 0;
        for (int hinge = 0; hinge < sides.length; hinge++) {
            double weight = weight(hinge);
            double leaning = Math.abs(residuals[hinge]) > noise
                    ? residuals[hinge]
                    : sign(hinge) * hintedSlopes[period(hinge)] - weight / 2;
            sides[hinge] = Math.copySign(weight, leaning);
            slopes[period(hinge)] += sign(hinge) * (sides[hinge] + weight) / 2;
            above += (sides[hinge] + weight) / 2;
        }
        weightAbove = above;
        changes = Integer.MAX_VALUE / 2;
    }

    /** Turns the periods' rates of change, held in the first N entries, and that of the shift into those of all hinges. */
    void toHingeRates(double[] rates, double shiftRate) {
        for (int hinge = periods; hinge < rates.length; hinge++) {
            rates[hinge] = -rates[hinge - periods];
        }
        if (shiftRate != 0) {
            for (int hinge = 0; hinge < rates.length; hinge++) {
                rates[hinge] -= shiftRate;
            }
        }
    }

    void cross(int hinge) {
        noteSlopeChange(hinge, -sides[hinge]);
        sides[hinge] = -sides[hinge];
    }

    void tighten(int hinge) {
        if (sides[hinge] > 0) {
            noteSlopeChange(hinge, -sides[hinge]);
        }
        sides[hinge] = 0;
        residuals[hinge] = 0;
    }

    /** Lets a tight hinge leave its kink upwards (+1) or downwards (−1). */
    void release(int hinge, double direction) {
        sides[hinge] = direction * weight(hinge);
        if (direction > 0) {
            noteSlopeChange(hinge, sides[hinge]);
        }
    }

    private void noteSlopeChange(int hinge, double change) {
        slopes[period(hinge)] += sign(hinge) * change;
        weightAbove += change;
        if (changes < changedPeriods.length) {
            changedPeriods[changes] = period(hinge);
            slopeChanges[changes] = sign(hinge) * change;
        }
        changes++;
    }

    /** Brings the prices up to date with the sides: by the changed rows if they are few, and afresh otherwise. */
    void updatePrices(WorkingSet working) {
        if (changes > changedPeriods.length) {
            algebra.transposeTimes(working.columns, working.size, slopes, working.prices);
            algebra.kernels().addScaled(1, working.outsidePrices, working.size, working.prices);
            shiftPrice = 0;
        } else if (changes > 0) {
            algebra.addWork((long) changes * working.size);
            for (int position = 0; position < working.size; position++) {
                double[] column = working.columns[position];
                double change = 0;
                for (int index = 0; index < changes; index++) {
                    change += slopeChanges[index] * column[changedPeriods[index]];
                }
                working.prices[position] += change;
            }
        }
        changes = 0;
        if (working.polytope.shifting.length > 0) {
            algebra.kernels()
                    .addScaled(periods - weightAbove - shiftPrice, working.shifts, working.size, working.prices);
        }
        shiftPrice = periods - weightAbove;
    }
}
