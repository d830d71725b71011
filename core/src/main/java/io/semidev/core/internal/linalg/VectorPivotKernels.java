package io.semidev.core.internal.linalg;

import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.PivotKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The pivot loops on the Vector API. */
final class VectorPivotKernels implements PivotKernels {
    private static final VectorSpecies<Double> SPECIES = VectorKernels.SPECIES;
    private static final int LANES = SPECIES.length();

    private final double[] strands = new double[Kernels.STRANDS];
    private final long[] laneBits = new long[LANES];

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }

    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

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
        // Two rows a call: with four, C2 runs out of inlining budget and allocates every vector.
        eliminatePair(rows, first, factors, costs, metrics, pivotRow, width, gradient, norms);
        eliminatePair(rows, first + 2, factors, costs, metrics, pivotRow, width, gradient, norms);
    }

    private static void eliminatePair(
            double[][] rows,
            int first,
            double[] factors,
            double[] costs,
            double[] metrics,
            double[] pivotRow,
            int width,
            double[] gradient,
            double[] norms) {
        double[] rowA = rows[first];
        double[] rowB = rows[first + 1];
        DoubleVector factorA = all(-factors[first]);
        DoubleVector factorB = all(-factors[first + 1]);
        DoubleVector costA = all(costs[first]);
        DoubleVector costB = all(costs[first + 1]);
        DoubleVector metricA = all(metrics[first]);
        DoubleVector metricB = all(metrics[first + 1]);
        for (int i = 0; i < width; i += LANES) {
            DoubleVector pivot = load(pivotRow, i);
            DoubleVector a = pivot.mul(factorA).add(load(rowA, i));
            DoubleVector b = pivot.mul(factorB).add(load(rowB, i));
            DoubleVector slope = a.mul(costA).add(load(gradient, i)).add(b.mul(costB));
            DoubleVector norm =
                    a.mul(a).mul(metricA).add(load(norms, i)).add(b.mul(b).mul(metricB));
            a.intoArray(rowA, i);
            b.intoArray(rowB, i);
            slope.intoArray(gradient, i);
            norm.intoArray(norms, i);
        }
    }

    @Override
    public void breakpoints(
            double[] residuals, double[] rates, double[] sides, double noise, double[] steps, double[] gains) {
        DoubleVector threshold = all(-noise);
        DoubleVector never = all(Double.POSITIVE_INFINITY);
        DoubleVector half = all(0.5);
        int end = SPECIES.loopBound(steps.length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector rate = load(rates, i);
            DoubleVector approach = load(sides, i).mul(rate);
            DoubleVector backwards = load(residuals, i).div(rate);
            DoubleVector step = backwards.abs().sub(backwards).mul(half);
            approach.abs().intoArray(gains, i);
            never.blend(step, approach.lt(threshold)).intoArray(steps, i);
        }
        ScalarPivotKernels.breakpointsFrom(end, residuals, rates, sides, noise, steps, gains);
    }

    @Override
    public double gainUpTo(double[] steps, double[] gains, double limit) {
        DoubleVector bound = all(limit);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector low = zero;
        DoubleVector high = zero;
        for (int i = 0, end = AbstractKernels.stranded(steps.length); i < end; i += Kernels.STRANDS) {
            low = low.add(load(gains, i).blend(zero, bound.lt(load(steps, i))));
            if (LANES < Kernels.STRANDS) {
                high = high.add(load(gains, i + LANES).blend(zero, bound.lt(load(steps, i + LANES))));
            }
        }
        low.intoArray(strands, 0);
        if (LANES < Kernels.STRANDS) {
            high.intoArray(strands, LANES);
        }
        return ScalarPivotKernels.finishGain(AbstractKernels.total(strands, 0), steps, gains, limit);
    }

    @Override
    public int indicesUpTo(double[] steps, double limit, int[] out) {
        int count = 0;
        int end = steps.length & -Long.SIZE;
        for (int from = 0; from < end; from += Long.SIZE) {
            for (long bits = bitsUpTo(steps, from, limit); bits != 0; bits &= bits - 1) {
                out[count++] = from + Long.numberOfTrailingZeros(bits);
            }
        }
        return ScalarPivotKernels.appendIndices(end, steps.length, steps, limit, out, count);
    }

    /** A bit for each of 64 steps. It collects signs, since Java 17 turns a mask into bits one lane at a time. */
    private long bitsUpTo(double[] steps, int from, double limit) {
        DoubleVector bound = all(limit);
        LongVector sign = all(-0.0).reinterpretAsLongs();
        LongVector signs = all(0).reinterpretAsLongs();
        for (int i = from; i < from + Long.SIZE; i += LANES) {
            signs = signs.lanewise(VectorOperators.LSHR, LANES)
                    .or(bound.sub(load(steps, i)).reinterpretAsLongs().and(sign));
        }
        signs.intoArray(laneBits, 0);
        long beyond = 0;
        for (int lane = 0; lane < LANES; lane++) {
            beyond = beyond >>> 1 | laneBits[lane];
        }
        return ~beyond;
    }
}
