package io.semidev.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.RandomProblems;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the threaded products against EJML. */
class AlgebraTest {
    static Stream<Arguments> shapes() {
        int[][] shapes = {{1, 1}, {3, 17}, {33, 5}, {199, 50}, {131, 389}, {257, 4001}};
        return Arrays.stream(shapes)
                .flatMap(shape -> Stream.of(
                        Arguments.of(shape[0], shape[1], false, 1),
                        Arguments.of(shape[0], shape[1], false, 2),
                        Arguments.of(shape[0], shape[1], true, 3)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void products(int periods, int assets, boolean vector, int threads) {
        SplittableRandom random = new SplittableRandom(periods);
        double[][] columns = RandomProblems.columns(random, assets, periods);
        double[] direction = RandomProblems.normals(random, periods, 1);
        SimpleMatrix transposed = new SimpleMatrix(columns);
        double[] prices = transposed.mult(new SimpleMatrix(direction)).getDDRM().data;
        double[] image = transposed.transpose().mult(new SimpleMatrix(prices)).getDDRM().data;
        Algebra algebra = new Algebra(vector, threads);
        double[] byAsset = new double[assets];
        double[] byPeriod = direction.clone();

        algebra.transposeTimes(columns, assets, direction, byAsset);
        algebra.times(columns, assets, prices, byPeriod);
        assertThat(byAsset).containsExactly(prices, within(1e-12));
        assertThat(byPeriod).containsExactly(image, within(1e-11));

        Arrays.fill(byAsset, 7);
        algebra.normalTimes(columns, assets, direction, byAsset, byPeriod);
        assertThat(byAsset).containsExactly(prices, within(1e-12));
        assertThat(byPeriod).containsExactly(image, within(1e-11));
        assertThat(algebra.work()).isEqualTo(4L * periods * assets);
    }

    @Test
    void aWorkersFailureReachesTheCaller() {
        assertThatThrownBy(() -> Workers.run(3, part -> {
                    if (part == 2) {
                        throw new IllegalStateException("part 2");
                    }
                }))
                .isInstanceOf(IllegalStateException.class);
    }
}
