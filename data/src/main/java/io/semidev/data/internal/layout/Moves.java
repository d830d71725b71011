package io.semidev.data.internal.layout;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The logarithms of a column of prices, or of the ratio of two, in pairs of successive rows of one asset. NaN stands for
 * anything but a positive number, and the measures are NaN unless enough pairs have one.
 */
final class Moves {
    private static final int FEWEST_PAIRS = 3;

    /** In median steps. A split or a mistyped price would outweigh all other rows. */
    private static final double JUMP = 15;

    private final double[] before;
    private final double[] after;

    Moves(double[] before, double[] after) {
        this.before = before;
        this.after = after;
    }

    int pairs() {
        int pairs = 0;
        for (int i = 0; i < before.length; i++) {
            pairs += Double.isFinite(before[i] - after[i]) ? 1 : 0;
        }
        return pairs;
    }

    /** In place. */
    Moves withoutJumps() {
        double[] steps = new double[before.length];
        int count = 0;
        for (int i = 0; i < before.length; i++) {
            steps[count] = Math.abs(after[i] - before[i]);
            count += steps[count] > 0 ? 1 : 0;
        }
        Arrays.sort(steps, 0, count);
        for (int i = 0; i < before.length && count > 0; i++) {
            if (Math.abs(after[i] - before[i]) > JUMP * steps[count / 2]) {
                before[i] = Double.NaN;
                after[i] = Double.NaN;
            }
        }
        return this;
    }

    Moves over(Moves other) {
        return with(other, (own, others) -> own - others);
    }

    /** Row by row. */
    Moves with(Moves other, DoubleBinaryOperator operator) {
        Moves result = new Moves(new double[before.length], new double[before.length]);
        for (int i = 0; i < before.length; i++) {
            result.before[i] = operator.applyAsDouble(before[i], other.before[i]);
            result.after[i] = operator.applyAsDouble(after[i], other.after[i]);
        }
        return result;
    }

    /** The usual change from one row to the next. */
    double step() {
        return stepFrom(this);
    }

    /** The usual distance from another column's number of the period before. */
    double stepFrom(Moves other) {
        return mean(i -> Math.abs(after[i] - other.before[i]));
    }

    /** Of a ratio, the usual distance between its two columns. */
    double size() {
        return mean(i -> Math.abs(before[i]));
    }

    /** Of a ratio, whether its two columns are equal in the earliest row, which is at one end or the other. */
    boolean startsLevel() {
        return before[0] == 0 || before[before.length - 1] == 0;
    }

    double shareAtMost(Moves other) {
        return mean(i -> Double.isNaN(before[i] - other.before[i]) ? Double.NaN : before[i] <= other.before[i] ? 1 : 0);
    }

    /** Von Neumann's ratio: about 2 for numbers that are drawn anew in each period, and near 0 for a long random walk. */
    double renewal() {
        double centre = mean(i -> (before[i] + after[i]) / 2);
        double spread = mean(i -> (Math.pow(before[i] - centre, 2) + Math.pow(after[i] - centre, 2)) / 2);
        return spread == 0 ? 2 : mean(i -> Math.pow(after[i] - before[i], 2)) / spread;
    }

    private double mean(IntToDoubleFunction value) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < before.length; i++) {
            double term = value.applyAsDouble(i);
            if (Double.isFinite(term)) {
                sum += term;
                count++;
            }
        }
        return count < FEWEST_PAIRS ? Double.NaN : sum / count;
    }
}
