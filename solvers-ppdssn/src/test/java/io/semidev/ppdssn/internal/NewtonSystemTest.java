package io.semidev.ppdssn.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Stop;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewtonSystemTest {
    private static final double REGULARISER = 0.01;

    /** The shapes lead to the system in the assets, the factorised one in the periods, and the iterated one. */
    @ParameterizedTest
    @CsvSource({"60, 10, false", "60, 10, true", "20, 90, false", "20, 90, true", "360, 2500, true"})
    void theDirectionSolvesTheSystemAsWrittenOut(int periods, int assets, boolean floored) {
        SplittableRandom random = new SplittableRandom(periods + assets);
        double[][] returns = new double[assets][];
        Arrays.setAll(returns, asset -> random.doubles(periods, -1, 1).toArray());
        Problem free = Problem.of(Sample.adoptColumns(returns), 0.01);
        double average = IntStream.range(0, assets)
                .mapToDouble(free.sample()::mean)
                .average()
                .orElseThrow();
        Problem problem =
                floored ? free.withReturnFloor(average + 0.1 * (free.bestMean().orElseThrow() - average)) : free;
        double[] error = {Double.NaN};

        CertifiedSolver.ofPaperModel("probe", run -> {
                    Subproblem subproblem = new Subproblem(run, run.loss());
                    subproblem.useAssets(IntStream.range(0, assets).toArray());
                    subproblem.useSlopes(random.doubles(periods, -0.5, 1.5).toArray());
                    double[] centre = DoubleStream.generate(() -> 1.0 / assets)
                            .limit(assets)
                            .toArray();
                    subproblem.recentre(centre, new double[periods], 0.05 / assets, 0.02);
                    assertThat(subproblem.projection.floorBinds()).isEqualTo(floored);
                    SimpleMatrix gradient = new SimpleMatrix(subproblem.gradient);
                    double[] direction = new NewtonSystem(run).solve(subproblem, REGULARISER, 1e-7 * gradient.normF());
                    error[0] = matrixOf(subproblem)
                                    .mult(new SimpleMatrix(direction))
                                    .plus(gradient)
                                    .normF()
                            / gradient.normF();
                    return Stop.STALLED;
                })
                .solve(problem);

        assertThat(error[0]).isLessThan(1e-7);
    }

    /** D + σ A J Aᵀ, where J projects the free weights onto the budget and a binding floor. */
    private static SimpleMatrix matrixOf(Subproblem subproblem) {
        int[] free = IntStream.range(0, subproblem.size)
                .filter(asset -> subproblem.weights[asset] > 0)
                .toArray();
        SimpleMatrix data = new SimpleMatrix(
                Arrays.stream(free).mapToObj(asset -> subproblem.columns[asset]).toArray(double[][]::new));
        SimpleMatrix rows = SimpleMatrix.ones(1, free.length);
        if (subproblem.projection.floorBinds()) {
            rows = rows.concatRows(new SimpleMatrix(new double[][] {
                Arrays.stream(free)
                        .mapToDouble(asset -> subproblem.set.excess()[asset])
                        .toArray()
            }));
        }
        SimpleMatrix projected = data.minus(rows.pseudoInverse().mult(rows.mult(data)));
        double[] diagonal = Arrays.stream(subproblem.targets)
                .map(target -> REGULARISER + (subproblem.loss.isKink(target) ? 0 : subproblem.gamma))
                .toArray();
        return SimpleMatrix.diag(diagonal)
                .plus(subproblem.sigma, data.transpose().mult(projected));
    }
}
