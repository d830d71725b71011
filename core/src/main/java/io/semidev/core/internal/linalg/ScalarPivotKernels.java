package io.semidev.core.internal.linalg;

/** Plain loops. The ranged forms also finish the entries that do not fill a vector. */
final class ScalarPivotKernels implements PivotKernels {
    @Override
    public void eliminate(
            double[][] rows,
            int first,
            double[] factors,
            double[] costs,
            double[] metrics,
            double[] pivotRow,
            int width,
            double[] gradient,
            double[] norms) {
        for (int b = first; b < first + ROW_STEP; b++) {
            eliminateRow(rows[b], factors[b], costs[b], metrics[b], pivotRow, width, gradient, norms);
        }
    }

    private static void eliminateRow(
            double[] row,
            double factor,
            double cost,
            double metric,
            double[] pivotRow,
            int width,
            double[] gradient,
            double[] norms) {
        for (int i = 0; i < width; i++) {
            double entry = row[i] - factor * pivotRow[i];
            row[i] = entry;
            gradient[i] += cost * entry;
            norms[i] += metric * entry * entry;
        }
    }

    @Override
    public void breakpoints(
            double[] residuals, double[] rates, double[] sides, double noise, double[] steps, double[] gains) {
        breakpointsFrom(0, residuals, rates, sides, noise, steps, gains);
    }

    static void breakpointsFrom(
            int from,
            double[] residuals,
            double[] rates,
            double[] sides,
            double noise,
            double[] steps,
            double[] gains) {
        for (int i = from; i < steps.length; i++) {
            double approach = sides[i] * rates[i];
            gains[i] = Math.abs(approach);
            steps[i] = approach < -noise ? Math.max(0, -residuals[i] / rates[i]) : Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public double gainUpTo(double[] steps, double[] gains, double limit) {
        return gainFrom(0, steps, gains, limit);
    }

    static double gainFrom(int from, double[] steps, double[] gains, double limit) {
        double sum = 0;
        for (int i = from; i < steps.length; i++) {
            sum += steps[i] <= limit ? gains[i] : 0;
        }
        return sum;
    }

    @Override
    public int indicesUpTo(double[] steps, double limit, int[] out) {
        return appendIndices(0, steps.length, steps, limit, out, 0);
    }

    /** Writes every index and keeps the wanted ones, which avoids a branch that cannot be predicted. */
    static int appendIndices(int from, int to, double[] steps, double limit, int[] out, int start) {
        int count = start;
        for (int i = from; i < to; i++) {
            out[count] = i;
            count += (int) (~Double.doubleToRawLongBits(limit - steps[i]) >>> 63);
        }
        return count;
    }
}
