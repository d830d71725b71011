package io.semidev.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.kernels.Algebra;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the Gram matrices and their factorisation against EJML. */
class GramTest {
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
    void gramMatrices(int size, int depth, boolean vector, int threads) {
        SplittableRandom random = new SplittableRandom(size);
        Gram gram = new Gram(new Algebra(vector, threads));
        SimpleMatrix wide = new SimpleMatrix(normals(random, size, depth));
        assertLowerTriangle(gram.ofPeriods(wide.transpose().toArray2(), depth, size), wide.mult(wide.transpose()));

        double[] weights =
                random.doubles(depth).map(weight -> weight < 0.3 ? 0 : weight).toArray();
        SimpleMatrix weighted = wide.copy();
        for (int column = 0; column < depth; column++) {
            weighted.setColumn(column, wide.getColumn(column).scale(weights[column]));
        }
        assertLowerTriangle(gram.ofAssets(wide.toArray2(), size, weights), weighted.mult(wide.transpose()));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void choleskySolvesEvenWhenSingular(int size, int rank, boolean vector, int threads) {
        SplittableRandom random = new SplittableRandom(size);
        SimpleMatrix factor = new SimpleMatrix(normals(random, size, rank));
        SimpleMatrix matrix = factor.mult(factor.transpose());
        double[] rightSide = matrix.mult(new SimpleMatrix(normals(random, size, 1)).scale(20))
                .getDDRM()
                .data;
        Cholesky cholesky = new Cholesky(new Algebra(vector, threads));
        double[] solution = rightSide.clone();
        cholesky.factor(matrix.toArray2(), size);
        cholesky.solve(solution);

        assertThat(matrix.mult(new SimpleMatrix(solution)).getDDRM().data).containsExactly(rightSide, within(1e-9));
    }

    private static double[][] normals(SplittableRandom random, int rows, int columns) {
        double[][] normals = new double[rows][columns];
        for (double[] row : normals) {
            Arrays.setAll(row, column -> 0.05 * random.nextGaussian());
        }
        return normals;
    }

    private static void assertLowerTriangle(double[][] actual, SimpleMatrix expected) {
        double[][] rows = expected.toArray2();
        for (int row = 0; row < rows.length; row++) {
            assertThat(Arrays.copyOf(actual[row], row + 1))
                    .containsExactly(Arrays.copyOf(rows[row], row + 1), within(1e-11));
        }
    }
}
