package io.semidev.admm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Sample;
import io.semidev.core.internal.Deviations;
import io.semidev.core.kernels.Algebra;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RidgeSystemTest {
    @ParameterizedTest
    @CsvSource({"1, 1, false", "37, 9, false", "37, 9, true", "9, 37, false", "9, 37, true", "70, 70, true"})
    void bothFormsSolveTheNormalEquations(int periods, int assets, boolean vector) {
        SplittableRandom random = new SplittableRandom(periods);
        double[][] columns = new double[assets][];
        Arrays.setAll(columns, asset -> random.doubles(periods, -1, 1).toArray());
        Deviations data = Sample.adoptColumns(columns).internal();
        double[] target = random.doubles(periods, -1, 1).toArray();
        double[] anchor = random.doubles(assets, -1, 1).toArray();
        SimpleMatrix matrix = new SimpleMatrix(data.columns()).transpose();
        SimpleMatrix solution = SimpleMatrix.identity(assets)
                .plus(matrix.transpose().mult(matrix))
                .solve(matrix.transpose().mult(new SimpleMatrix(target)).plus(new SimpleMatrix(anchor)));

        RidgeSystem system = new RidgeSystem(data, new Algebra(vector, 1));
        system.solve(target, anchor);

        assertThat(system.solution).containsExactly(solution.getDDRM().data, within(1e-11));
        assertThat(system.misfit)
                .containsExactly(
                        new SimpleMatrix(target).minus(matrix.mult(solution)).getDDRM().data, within(1e-11));
    }
}
