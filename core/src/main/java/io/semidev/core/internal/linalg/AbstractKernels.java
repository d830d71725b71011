package io.semidev.core.internal.linalg;

import io.semidev.core.kernels.Kernels;
import java.util.Arrays;

/** Groups vectors in fours, so that the operand they share is read once per group. */
abstract class AbstractKernels implements Kernels {
    private final int[] group = new int[4];
    private final double[] groupFactors = new double[4];

    /** Adds up the strands that lie from {@code from} on. */
    static double total(double[] strands, int from) {
        return ((strands[from] + strands[from + 1]) + (strands[from + 2] + strands[from + 3]))
                + ((strands[from + 4] + strands[from + 5]) + (strands[from + 6] + strands[from + 7]));
    }

    /** Where the terms begin that fill no row of strands. */
    static int stranded(int length) {
        return length & -STRANDS;
    }

    /** The dot product of {@code right} with the entries of {@code left} from {@code start} on. */
    abstract double dotFrom(double[] left, int start, double[] right, int length);

    @Override
    public final double dot(double[] left, double[] right, int length) {
        return dotFrom(left, 0, right, length);
    }

    /** The dot products of vectors[first..first + 4). */
    abstract void dotsOfFour(double[][] vectors, int first, int start, double[] with, int length, double[] out);

    /** Adds factors[g] times the vector at position group[g], for the four g. */
    abstract void addFour(double[][] vectors, double[] factors, int[] group, int length, double[] out);

    @Override
    public final void dots(double[][] vectors, int from, int to, int start, double[] with, int length, double[] out) {
        int position = from;
        for (; position + 4 <= to; position += 4) {
            dotsOfFour(vectors, position, start, with, length, out);
        }
        for (; position < to; position++) {
            out[position] = dotFrom(vectors[position], start, with, length);
        }
    }

    @Override
    public final void combine(double[][] vectors, double[] factors, int from, int to, int length, double[] out) {
        int waiting = 0;
        for (int position = from; position < to; position++) {
            if (factors[position] != 0) {
                groupFactors[waiting] = factors[position];
                group[waiting++] = position;
                if (waiting == group.length) {
                    addFour(vectors, groupFactors, group, length, out);
                    waiting = 0;
                }
            }
        }
        if (waiting == 1) {
            addScaled(groupFactors[0], vectors[group[0]], length, out);
        } else if (waiting > 1) {
            // Padding the group costs less than sweeping the output once per vector.
            Arrays.fill(group, waiting, group.length, group[0]);
            Arrays.fill(groupFactors, waiting, group.length, 0);
            addFour(vectors, groupFactors, group, length, out);
        }
    }
}
