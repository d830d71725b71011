package io.semidev.interior.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A point strictly inside the bounds of a {@link StandardForm}, with its prices. The rows need not hold yet. */
final class Iterate {
    /** Each gains about as many digits as the gap has. */
    private static final int PROJECTIONS = 2;

    /** On the way to the rows, a variable and its price keep this share of their typical size. */
    private static final double KEPT_AT_START = 0.2;

    /** A step of all the parts of an iterate, and how much of it the primal and the dual side can each take before they reach a bound. */
    @SuppressWarnings("ArrayRecordComponent")
    record Direction(
            double[] x, double[] y, double[] lowerPrices, double[] upperPrices, double primalReach, double dualReach) {}

    final double[] x;
    final double[] y;

    private final StandardForm form;

    /** u − x, kept apart so that it stays exact near the bound. It is infinite without one, and its price is then 0. */
    private final double[] room;

    private final double[] lowerPrices;
    private final double[] upperPrices;
    private final int pairs;

    private double[] primalResidual = {};
    private double[] dualResidual = {};

    /** Every variable has its typical size, and every bound the same product of distance and price. */
    Iterate(StandardForm form) {
        this.form = form;
        // A period's shortfall has a price of about 1.
        double product = form.units[form.groupStarts[form.assets]];

        x = Arrays.copyOf(form.units, form.size);
        y = new double[form.ends.length];
        room = new double[form.size];
        lowerPrices = new double[form.size];
        upperPrices = new double[form.size];
        Arrays.setAll(room, variable -> form.upper[variable] - x[variable]);
        Arrays.setAll(lowerPrices, variable -> product / x[variable]);
        Arrays.setAll(upperPrices, variable -> product / room[variable]);
        pairs = form.size + (int) Arrays.stream(room).filter(Double::isFinite).count();
        measure();
    }

    /** After Mehrotra: goes to the nearest point and prices that meet the rows, but stays well inside the bounds. */
    void approachRows(KktSystem system) {
        double[] scaling = scaling();
        system.factor(scaling);
        double[] moves = system.solve(new double[x.length], primalResidual).x();
        double[] responses = system.solve(dualResidual, new double[y.length]).x();
        for (int variable = 0; variable < x.length; variable++) {
            double margin = KEPT_AT_START * x[variable];
            x[variable] = Math.max(margin, Math.min(x[variable] + moves[variable], form.upper[variable] - margin));
            room[variable] = form.upper[variable] - x[variable];
            lowerPrices[variable] = Math.max(
                    KEPT_AT_START * lowerPrices[variable],
                    lowerPrices[variable] - responses[variable] / scaling[variable]);
        }
        measure();
    }

    private void measure() {
        primalResidual = residual(x);
        dualResidual = form.transposeTimes(y);
        for (int variable = 0; variable < x.length; variable++) {
            dualResidual[variable] =
                    form.costs[variable] - dualResidual[variable] - lowerPrices[variable] + upperPrices[variable];
        }
    }

    /** b − Mx. */
    private double[] residual(double[] point) {
        double[] rows = form.times(point);
        for (int row = 0; row < rows.length; row++) {
            rows[row] = form.ends[row] - rows[row];
        }
        return rows;
    }

    /** The sum of all products of a distance and its price. Once the rows hold, it is the duality gap. */
    double complementarity() {
        double sum = 0;
        for (int variable = 0; variable < x.length; variable++) {
            sum += x[variable] * lowerPrices[variable]
                    + (upperPrices[variable] > 0 ? room[variable] * upperPrices[variable] : 0);
        }
        return sum;
    }

    /** What it would be after the longest steps in this direction. */
    double complementarityAfter(Direction direction) {
        double primal = Math.min(1, direction.primalReach);
        double dual = Math.min(1, direction.dualReach);
        double sum = 0;
        for (int variable = 0; variable < x.length; variable++) {
            double move = primal * direction.x[variable];
            sum += (x[variable] + move) * (lowerPrices[variable] + dual * direction.lowerPrices[variable]);
            if (upperPrices[variable] > 0) {
                sum += (room[variable] - move) * (upperPrices[variable] + dual * direction.upperPrices[variable]);
            }
        }
        return sum;
    }

    /** d: how far each variable moves for a unit of its price. */
    double[] scaling() {
        double[] scaling = new double[x.length];
        for (int variable = 0; variable < x.length; variable++) {
            scaling[variable] = 1 / (lowerPrices[variable] / x[variable] + upperPrices[variable] / room[variable]);
        }
        return scaling;
    }

    /** Newton's step towards a point where the rows hold and all products are equal, with this sum. A predictor's own products correct it. */
    Direction towards(double complementarity, @Nullable Direction predictor, KktSystem system, boolean refined) {
        double target = complementarity / pairs;
        double[] lower = new double[x.length];
        double[] upper = new double[x.length];
        double[] f = new double[x.length];
        for (int variable = 0; variable < x.length; variable++) {
            double lowerCross = predictor == null ? 0 : predictor.x[variable] * predictor.lowerPrices[variable];
            double upperCross = predictor == null ? 0 : predictor.x[variable] * predictor.upperPrices[variable];
            lower[variable] = (target - lowerCross) / x[variable] - lowerPrices[variable];
            upper[variable] = (target + upperCross) / room[variable] - upperPrices[variable];
            f[variable] = dualResidual[variable] - lower[variable] + upper[variable];
        }
        KktSystem.Step step = refined ? system.solveRefined(f, primalResidual) : system.solve(f, primalResidual);
        double primalRate = 0;
        double dualRate = 0;
        for (int variable = 0; variable < x.length; variable++) {
            double fall = -step.x()[variable] / x[variable];
            lower[variable] += lowerPrices[variable] * fall;
            primalRate = fall > primalRate ? fall : primalRate;
            dualRate = -lower[variable] > dualRate * lowerPrices[variable]
                    ? -lower[variable] / lowerPrices[variable]
                    : dualRate;
            if (upperPrices[variable] > 0) {
                double rise = step.x()[variable] / room[variable];
                upper[variable] += upperPrices[variable] * rise;
                primalRate = rise > primalRate ? rise : primalRate;
                dualRate = -upper[variable] > dualRate * upperPrices[variable]
                        ? -upper[variable] / upperPrices[variable]
                        : dualRate;
            }
        }
        return new Direction(step.x(), step.y(), lower, upper, 1 / primalRate, 1 / dualRate);
    }

    /** Goes this share of the way to the nearest bound, and at most the whole step. */
    void advance(Direction direction, double share) {
        double primal = Math.min(1, share * direction.primalReach);
        double dual = Math.min(1, share * direction.dualReach);
        for (int variable = 0; variable < x.length; variable++) {
            x[variable] += primal * direction.x[variable];
            room[variable] -= primal * direction.x[variable];
            lowerPrices[variable] += dual * direction.lowerPrices[variable];
            upperPrices[variable] += dual * direction.upperPrices[variable];
        }
        for (int row = 0; row < y.length; row++) {
            y[row] += dual * direction.y[row];
        }
        measure();
    }

    /** The prices of the rows after a whole step. They need not be feasible, since the certificate takes any. */
    double[] pricesAfter(Direction direction) {
        double[] prices = y.clone();
        Arrays.setAll(prices, row -> y[row] + direction.y[row]);
        return prices;
    }

    /**
     * The nearest point on the face that the iterates are heading for. A variable goes onto a bound if the predictor takes it over half of the
     * way there, and the others make up for that in the rows.
     */
    double[] onFace(Direction predictor, KktSystem system) {
        double[] point = x.clone();
        boolean[] free = new boolean[x.length];
        for (int variable = 0; variable < x.length; variable++) {
            double move = predictor.x[variable];
            free[variable] = -2 * move < x[variable] && 2 * move < room[variable];
            point[variable] = free[variable] ? x[variable] : move < 0 ? 0 : form.upper[variable];
        }
        for (int round = 0; round < PROJECTIONS; round++) {
            double[] move = system.solve(new double[x.length], residual(point)).x();
            for (int variable = 0; variable < x.length; variable++) {
                point[variable] = free[variable]
                        ? Math.max(0, Math.min(form.upper[variable], point[variable] + move[variable]))
                        : point[variable];
            }
        }
        return point;
    }
}
