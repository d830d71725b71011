package io.semidev.data.internal.values;

import java.util.Arrays;

/**
 * What one column's numbers look like, from an even sample of them.
 *
 * @param count numbers in the sample, without zeros, which prices and returns both have where data is lacking
 * @param negatives how many of them are below zero
 * @param typical their median absolute value
 * @param step the median change from one positive number to the next, relative to the smaller; 0 if there are no two
 * @param aroundOne whether they scatter about 1 or 100 with no memory, as gross returns do and prices do not
 */
record Profile(int count, int negatives, double typical, double step, boolean aroundOne) {
    /** A price usually moves less than this in a period. A positive return usually differs more from the one before. */
    private static final double PRICE_STEP = 0.35;

    /** Squared steps are twice the squared distances from the centre for independent draws, and a few percent for a walk. */
    private static final double MEMORYLESS = 1;

    /** A few prices near 100 can look like anything. */
    private static final int ROWS_TO_JUDGE_HUNDREDS = 20;

    static Profile of(double[] column, int sampleSize) {
        double[] sizes = new double[sampleSize];
        double[] steps = new double[sampleSize];
        double[] numbers = present(column);
        int present = numbers.length;
        int stride = Math.max(1, (present + sampleSize - 1) / sampleSize);

        int count = 0;
        int pairs = 0;
        int negatives = 0;

        for (int at = 0; at < present; at += stride) {
            double value = numbers[at];
            double previous = at == 0 ? Double.NaN : numbers[at - 1];
            sizes[count++] = Math.abs(value);
            negatives += value < 0 ? 1 : 0;
            if (value > 0 && previous > 0) {
                steps[pairs++] = Math.abs(value - previous) / Math.min(value, previous);
            }
        }
        double typical = median(sizes, count);
        boolean aroundOne = negatives == 0
                && (scattersAbout(1, typical, column)
                        || (count >= ROWS_TO_JUDGE_HUNDREDS && scattersAbout(100, typical, column)));
        return new Profile(count, negatives, typical, median(steps, pairs), aroundOne);
    }

    private static double[] present(double[] column) {
        double[] present = new double[column.length];
        int count = 0;
        for (double value : column) {
            present[count] = value;
            count += Math.abs(value) > 0 ? 1 : 0;
        }
        return Arrays.copyOf(present, count);
    }

    /** Positive, but for a stray error, and close to the number before. */
    boolean isLevel() {
        return !isSigned() && step < PRICE_STEP;
    }

    /** Negative too often for that to be an error in a price. */
    boolean isSigned() {
        return negatives > count / 20 + (count >= 6 && step < PRICE_STEP / 2 ? 1 : 0);
    }

    /** Of the first {@code count} values, which it reorders; 0 for none. */
    static double median(double[] values, int count) {
        Arrays.sort(values, 0, count);
        return count == 0 ? 0 : values[(count - 1) / 2];
    }

    private static boolean scattersAbout(double centre, double typical, double[] column) {
        if (Math.abs(typical / centre - 1) > 0.25) {
            return false;
        }
        double squaredSteps = 0;
        double squaredDistances = 0;
        double previous = Double.NaN;
        for (double value : column) {
            if (value > 0) {
                if (Double.isNaN(previous) && value == centre) {
                    // An index starts at its base.
                    return false;
                }
                squaredSteps += Double.isNaN(previous) ? 0 : (value - previous) * (value - previous);
                squaredDistances += (value - centre) * (value - centre);
                previous = value;
            }
        }
        return squaredSteps > MEMORYLESS * squaredDistances;
    }
}
