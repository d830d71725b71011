package io.semidev.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.semidev.core.RandomProblems;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.PivotKernels;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Compares the vector kernels with their scalar twins bit for bit, at lengths that leave every possible remainder. */
class VectorKernelsTest {

    private final Kernels scalar = KernelProvider.create(false);
    private final Kernels vector = KernelProvider.create(true);

    @BeforeProperty
    void requireVectorKernels() {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertThat(vector).as("the vector kernels must load in CI").isNotInstanceOf(ScalarKernels.class);
        }
        assumeTrue(KernelProvider.vectorAvailable(), "this JVM or processor cannot run the vector kernels");
    }

    @Property(seed = "6", tries = 400)
    void productsAgree(
            @ForAll long seed, @ForAll @IntRange(max = 70) int length, @ForAll @IntRange(max = 11) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] vectors = RandomProblems.columns(random, count + 1, length + 3);
        double[] with = RandomProblems.normals(random, length + 3, 1);
        double[] factors = RandomProblems.normals(random, count + 1, 1);
        factors[random.nextInt(count + 1)] = 0;

        assertAgree(kernels -> {
            double[] dots = new double[count + 1];
            kernels.dots(vectors, 1, count + 1, with, length, dots);
            dots[0] = kernels.dot(with, with, length)
                    + kernels.hingeSum(with, 1, 0.1)
                    + 3 * kernels.hingeSum(with, -1, 0.1);
            return dots;
        });
        assertAgree(kernels -> {
            double[] found = new double[count + 3];
            kernels.dots(vectors, 0, count + 1, 2, with, length, found);
            double[] sums = {1, 2};
            kernels.addSpread(with, 3, length, 0.1, sums);
            System.arraycopy(sums, 0, found, count + 1, 2);
            return found;
        });
        assertAgree(kernels -> {
            double[] sum = with.clone();
            kernels.combine(vectors, factors, 1, count + 1, length, sum);
            return sum;
        });
        assertAgree(kernels -> {
            double[] slopes = new double[with.length];
            double upside = count % 2 * 0.3;
            kernels.clip(with, 0.2, 1 - upside, upside, slopes);
            assertThat(slopes)
                    .containsExactly(
                            Arrays.stream(with)
                                    .map(sum -> Math.max(0, Math.min(sum - 0.2, 1 - upside))
                                            + Math.min(0, Math.max(sum + 0.2, -upside)))
                                    .toArray(),
                            within(1e-15));
            return slopes;
        });
        assertAgree(kernels -> {
            double[][] panel = RandomProblems.columns(new SplittableRandom(seed), count, 37);
            double[][] out = RandomProblems.columns(new SplittableRandom(seed), 37, 37);
            kernels.addOuterProducts(panel, 0, count, count % 3 * 2, 37, out);
            return Arrays.stream(out).flatMapToDouble(Arrays::stream).toArray();
        });
    }

    @Property(seed = "7", tries = 200)
    void eliminationAgrees(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int steps) {
        int width = steps * PivotKernels.WIDTH_STEP;
        assertAgree(kernels -> {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] rows = RandomProblems.columns(random, 10, width);
            double[][] byRow = RandomProblems.columns(random, 3, 8);
            kernels.pivoting().eliminate(rows, 4, byRow[0], byRow[1], byRow[2], rows[0], width, rows[8], rows[9]);
            return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
        });
    }

    @Property(seed = "8", tries = 400)
    void ratioTestAgrees(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int length) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] data = RandomProblems.columns(random, 2, length);
        double[] sides = random.ints(length, -1, 2).asDoubleStream().toArray();
        data[random.nextInt(2)][random.nextInt(length)] = 0;
        double limit = random.nextBoolean() ? 0 : random.nextDouble();

        assertAgree(kernels -> {
            double[] steps = new double[length];
            double[] gains = new double[length];
            int[] reached = new int[length + 1];
            PivotKernels pivoting = kernels.pivoting();
            pivoting.breakpoints(data[0], data[1], sides, 1e-3, steps, gains);
            int count = pivoting.indicesUpTo(steps, limit, reached);
            assertThat(Arrays.copyOf(reached, count))
                    .containsExactly(IntStream.range(0, length)
                            .filter(i -> steps[i] <= limit)
                            .toArray());
            return Stream.of(steps, gains, new double[] {pivoting.gainUpTo(steps, gains, limit)})
                    .flatMapToDouble(Arrays::stream)
                    .map(value -> Math.min(value, 1e6))
                    .toArray();
        });
    }

    private void assertAgree(Function<Kernels, double[]> job) {
        assertThat(job.apply(vector)).containsExactly(job.apply(scalar));
    }
}
