package io.semidev.core.internal.linalg;

import io.semidev.core.kernels.PivotKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API; loaded by name, so that nothing else needs the incubator module.
 *
 * <p>A vector holds all the strands of a sum or half of them. They are added up through an array, because the order of {@code reduceLanes} may change when the JIT compiles it.
 */
final class VectorKernels extends AbstractKernels {
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() >= STRANDS ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_256;
    private static final int LANES = SPECIES.length();

    /** A tile is two rows of this width, and a strip of this depth fills half of a first-level cache. */
    private static final int WIDTH = 4 * LANES;

    private static final int DEPTH = 2048 / WIDTH;

    /** Rows whose strips stay in the second-level cache while the other strips stream past. */
    private static final int CACHED_ROWS = 256;

    private final double[][] edge = new double[2][WIDTH];
    private double[][] strips = {};
    private final PivotKernels pivoting = new VectorPivotKernels();
    private final double[] strands = new double[4 * STRANDS];

    VectorKernels() {
        if (DoubleVector.SPECIES_PREFERRED.length() < LANES) {
            throw new UnsupportedOperationException("the JVM's vectors on this processor are narrower than 256 bits");
        }
    }

    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }

    @Override
    public PivotKernels pivoting() {
        return pivoting;
    }

    @Override
    double dotFrom(double[] left, int start, double[] right, int length) {
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = 0, end = stranded(length); i < end; i += STRANDS) {
            low = load(left, start + i).mul(load(right, i)).add(low);
            if (LANES < STRANDS) {
                high = load(left, start + i + LANES).mul(load(right, i + LANES)).add(high);
            }
        }
        low.intoArray(strands, 0);
        if (LANES < STRANDS) {
            high.intoArray(strands, LANES);
        }
        return ScalarKernels.finishDot(total(strands, 0), left, start, right, length);
    }

    @Override
    void dotsOfFour(double[][] vectors, int first, int start, double[] with, int length, double[] out) {
        if (LANES < STRANDS) {
            halvesOfFour(vectors, first, start, with, stranded(length));
        } else {
            strandsOfFour(vectors, first, start, with, stranded(length));
        }
        for (int member = 0; member < 4; member++) {
            out[first + member] = ScalarKernels.finishDot(
                    total(strands, member * STRANDS), vectors[first + member], start, with, length);
        }
    }

    private void strandsOfFour(double[][] vectors, int first, int start, double[] with, int end) {
        double[] a = vectors[first];
        double[] b = vectors[first + 1];
        double[] c = vectors[first + 2];
        double[] d = vectors[first + 3];
        DoubleVector sumA = DoubleVector.zero(SPECIES);
        DoubleVector sumB = sumA;
        DoubleVector sumC = sumA;
        DoubleVector sumD = sumA;
        for (int i = 0; i < end; i += STRANDS) {
            DoubleVector shared = load(with, i);
            sumA = load(a, start + i).mul(shared).add(sumA);
            sumB = load(b, start + i).mul(shared).add(sumB);
            sumC = load(c, start + i).mul(shared).add(sumC);
            sumD = load(d, start + i).mul(shared).add(sumD);
        }
        sumA.intoArray(strands, 0);
        sumB.intoArray(strands, STRANDS);
        sumC.intoArray(strands, 2 * STRANDS);
        sumD.intoArray(strands, 3 * STRANDS);
    }

    /** Memory delivers four columns at once up to a quarter faster than two. */
    private void halvesOfFour(double[][] vectors, int first, int start, double[] with, int end) {
        double[] a = vectors[first];
        double[] b = vectors[first + 1];
        double[] c = vectors[first + 2];
        double[] d = vectors[first + 3];
        DoubleVector lowA = DoubleVector.zero(SPECIES);
        DoubleVector highA = lowA;
        DoubleVector lowB = lowA;
        DoubleVector highB = lowA;
        DoubleVector lowC = lowA;
        DoubleVector highC = lowA;
        DoubleVector lowD = lowA;
        DoubleVector highD = lowA;
        for (int i = 0; i < end; i += STRANDS) {
            DoubleVector low = load(with, i);
            DoubleVector high = load(with, i + LANES);
            lowA = load(a, start + i).mul(low).add(lowA);
            highA = load(a, start + i + LANES).mul(high).add(highA);
            lowB = load(b, start + i).mul(low).add(lowB);
            highB = load(b, start + i + LANES).mul(high).add(highB);
            lowC = load(c, start + i).mul(low).add(lowC);
            highC = load(c, start + i + LANES).mul(high).add(highC);
            lowD = load(d, start + i).mul(low).add(lowD);
            highD = load(d, start + i + LANES).mul(high).add(highD);
        }
        lowA.intoArray(strands, 0);
        highA.intoArray(strands, LANES);
        lowB.intoArray(strands, STRANDS);
        highB.intoArray(strands, STRANDS + LANES);
        lowC.intoArray(strands, 2 * STRANDS);
        highC.intoArray(strands, 2 * STRANDS + LANES);
        lowD.intoArray(strands, 3 * STRANDS);
        highD.intoArray(strands, 3 * STRANDS + LANES);
    }

    @Override
    public void addScaled(double factor, double[] vector, int length, double[] out) {
        DoubleVector scale = all(factor);
        int i = 0;
        for (int end = SPECIES.loopBound(length); i < end; i += LANES) {
            load(vector, i).mul(scale).add(load(out, i)).intoArray(out, i);
        }
        for (; i < length; i++) {
            out[i] += factor * vector[i];
        }
    }

    @Override
    void addFour(double[][] vectors, double[] factors, int[] group, int length, double[] out) {
        double[] a = vectors[group[0]];
        double[] b = vectors[group[1]];
        double[] c = vectors[group[2]];
        double[] d = vectors[group[3]];
        double factorA = factors[0];
        double factorB = factors[1];
        double factorC = factors[2];
        double factorD = factors[3];
        DoubleVector scaleA = all(factorA);
        DoubleVector scaleB = all(factorB);
        DoubleVector scaleC = all(factorC);
        DoubleVector scaleD = all(factorD);
        int i = 0;
        for (int end = SPECIES.loopBound(length); i < end; i += LANES) {
            DoubleVector sum = load(a, i).mul(scaleA).add(load(out, i));
            sum = load(b, i).mul(scaleB).add(sum);
            sum = load(c, i).mul(scaleC).add(sum);
            load(d, i).mul(scaleD).add(sum).intoArray(out, i);
        }
        for (; i < length; i++) {
            out[i] = out[i] + factorA * a[i] + factorB * b[i] + factorC * c[i] + factorD * d[i];
        }
    }

    @Override
    public void clip(double[] values, double kink, double downside, double upside, double[] slopes) {
        int end = SPECIES.loopBound(values.length);
        if (upside > 0) {
            clipBothSides(values, kink, downside, upside, slopes, end);
        } else {
            clipAbove(values, kink, downside, slopes, end);
        }
        ScalarKernels.clipFrom(end, values, kink, downside, upside, slopes);
    }

    private static void clipAbove(double[] values, double kink, double downside, double[] slopes, int end) {
        for (int i = 0; i < end; i += LANES) {
            DoubleVector value = load(values, i);
            value.sub(all(kink))
                    .abs()
                    .sub(value.sub(all(kink + downside)).abs())
                    .add(all(downside))
                    .mul(all(0.5))
                    .intoArray(slopes, i);
        }
    }

    private static void clipBothSides(
            double[] values, double kink, double downside, double upside, double[] slopes, int end) {
        DoubleVector start = all(kink);
        DoubleVector top = all(kink + downside);
        DoubleVector bottom = all(kink + upside);
        DoubleVector mostAbove = all(downside);
        DoubleVector mostBelow = all(upside);
        DoubleVector half = all(0.5);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector value = load(values, i);
            DoubleVector above =
                    value.sub(start).abs().sub(value.sub(top).abs()).add(mostAbove);
            DoubleVector below =
                    value.add(start).abs().sub(value.add(bottom).abs()).add(mostBelow);
            above.sub(below).mul(half).intoArray(slopes, i);
        }
    }

    @Override
    public double hingeSum(double[] values, double sign, double kink) {
        DoubleVector signs = all(sign);
        DoubleVector kinks = all(kink);
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = 0, end = stranded(values.length); i < end; i += STRANDS) {
            DoubleVector beyond = load(values, i).mul(signs).sub(kinks);
            low = beyond.add(beyond.abs()).add(low);
            if (LANES < STRANDS) {
                beyond = load(values, i + LANES).mul(signs).sub(kinks);
                high = beyond.add(beyond.abs()).add(high);
            }
        }
        low.intoArray(strands, 0);
        if (LANES < STRANDS) {
            high.intoArray(strands, LANES);
        }
        return ScalarKernels.finishHingeSum(total(strands, 0) / 2, values, sign, kink);
    }

    @Override
    public void addSpread(double[] vector, int start, int length, double centre, double[] sums) {
        DoubleVector centres = all(centre);
        DoubleVector lowSizes = DoubleVector.zero(SPECIES);
        DoubleVector highSizes = lowSizes;
        DoubleVector lowSquares = lowSizes;
        DoubleVector highSquares = lowSizes;
        for (int i = start, end = start + stranded(length); i < end; i += STRANDS) {
            DoubleVector deviation = centres.sub(load(vector, i));
            lowSizes = deviation.abs().add(lowSizes);
            lowSquares = deviation.mul(deviation).add(lowSquares);
            if (LANES < STRANDS) {
                deviation = centres.sub(load(vector, i + LANES));
                highSizes = deviation.abs().add(highSizes);
                highSquares = deviation.mul(deviation).add(highSquares);
            }
        }
        lowSizes.intoArray(strands, 0);
        lowSquares.intoArray(strands, STRANDS);
        if (LANES < STRANDS) {
            highSizes.intoArray(strands, LANES);
            highSquares.intoArray(strands, STRANDS + LANES);
        }
        ScalarKernels.finishSpread(strands, vector, start, length, centre, sums);
    }

    /** The vectors are packed into narrow strips that stay in cache, and a tile of the result stays in registers. */
    @Override
    public void addOuterProducts(double[][] vectors, int from, int to, int firstRow, int endRow, double[][] out) {
        if (strips.length * WIDTH < endRow) {
            strips = new double[endRow / WIDTH + 1][DEPTH * WIDTH];
        }
        for (int first = from; first < to; first += DEPTH) {
            int depth = Math.min(DEPTH, to - first);
            for (int k = 0; k < depth; k++) {
                pack(vectors[first + k], endRow, k * WIDTH);
            }
            for (int block = firstRow; block < endRow; block += CACHED_ROWS) {
                addStrips(depth, block, Math.min(endRow, block + CACHED_ROWS), out);
            }
        }
    }

    private void pack(double[] vector, int length, int place) {
        int end = SPECIES.loopBound(length);
        for (int i = 0; i < end; i += LANES) {
            load(vector, i).intoArray(strips[i / WIDTH], place + i % WIDTH);
        }
        for (int i = end; i < length; i++) {
            strips[i / WIDTH][place + i % WIDTH] = vector[i];
        }
    }

    private void addStrips(int depth, int firstRow, int endRow, double[][] out) {
        for (int column = 0; column < endRow; column += WIDTH) {
            double[] right = strips[column / WIDTH];
            for (int row = Math.max(firstRow, column); row < endRow; row += 2) {
                double[] left = strips[row / WIDTH];
                int count = Math.min(2, endRow - row);
                if (column + WIDTH <= row && count == 2) {
                    addTile(left, row % WIDTH, right, depth, out[row], out[row + 1], column);
                    continue;
                }
                // A tile on the edge of the triangle is worked in a copy.
                for (int own = 0; own < count; own++) {
                    System.arraycopy(out[row + own], column, edge[own], 0, Math.min(WIDTH, row + own + 1 - column));
                }
                addTile(left, row % WIDTH, right, depth, edge[0], edge[1], 0);
                for (int own = 0; own < count; own++) {
                    System.arraycopy(edge[own], 0, out[row + own], column, Math.min(WIDTH, row + own + 1 - column));
                }
            }
        }
    }

    private static void addTile(
            double[] left, int offset, double[] right, int depth, double[] upper, double[] lower, int column) {
        DoubleVector upperA = load(upper, column);
        DoubleVector upperB = load(upper, column + LANES);
        DoubleVector upperC = load(upper, column + 2 * LANES);
        DoubleVector upperD = load(upper, column + 3 * LANES);
        DoubleVector lowerA = load(lower, column);
        DoubleVector lowerB = load(lower, column + LANES);
        DoubleVector lowerC = load(lower, column + 2 * LANES);
        DoubleVector lowerD = load(lower, column + 3 * LANES);
        for (int k = 0; k < depth * WIDTH; k += WIDTH) {
            DoubleVector ofUpper = all(left[k + offset]);
            DoubleVector ofLower = all(left[k + offset + 1]);
            DoubleVector term = load(right, k);
            upperA = term.mul(ofUpper).add(upperA);
            lowerA = term.mul(ofLower).add(lowerA);
            term = load(right, k + LANES);
            upperB = term.mul(ofUpper).add(upperB);
            lowerB = term.mul(ofLower).add(lowerB);
            term = load(right, k + 2 * LANES);
            upperC = term.mul(ofUpper).add(upperC);
            lowerC = term.mul(ofLower).add(lowerC);
            term = load(right, k + 3 * LANES);
            upperD = term.mul(ofUpper).add(upperD);
            lowerD = term.mul(ofLower).add(lowerD);
        }
        upperA.intoArray(upper, column);
        upperB.intoArray(upper, column + LANES);
        upperC.intoArray(upper, column + 2 * LANES);
        upperD.intoArray(upper, column + 3 * LANES);
        lowerA.intoArray(lower, column);
        lowerB.intoArray(lower, column + LANES);
        lowerC.intoArray(lower, column + 2 * LANES);
        lowerD.intoArray(lower, column + 3 * LANES);
    }
}
