package io.semidev.core.internal.linalg;

import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.PivotKernels;

/** Plain loops. The ranged forms also finish the entries that do not fill a vector. */
final class ScalarPivotKernels implements PivotKernels {
    private final double[] strands = new double[Kernels.STRANDS];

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
            norms[i] += entry * entry * metric;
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
            double backwards = residuals[i] / rates[i];
            steps[i] = approach < -noise ? 0.5 * (Math.abs(backwards) - backwards) : Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public double gainUpTo(double[] steps, double[] gains, double limit) {
        for (int strand = 0, end = AbstractKernels.stranded(steps.length); strand < Kernels.STRANDS; strand += 2) {
            double even = 0;
            double odd = 0;
            for (int i = strand; i < end; i += Kernels.STRANDS) {
                even += limit < steps[i] ? 0 : gains[i];
                odd += limit < steps[i + 1] ? 0 : gains[i + 1];
            }
            strands[strand] = even;
            strands[strand + 1] = odd;
        }
        return finishGain(AbstractKernels.total(strands, 0), steps, gains, limit);
    }

    static double finishGain(double begun, double[] steps, double[] gains, double limit) {
        double sum = begun;
        for (int i = AbstractKernels.stranded(steps.length); i < steps.length; i++) {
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
