package io.semidev.simplex.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.method.KeptBasis;
import io.semidev.core.method.SolveContext;
import io.semidev.simplex.Simplex;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever has become of a kept basis, the answer is that of a cold solve. */
class SpoiltBasisTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-4, 1, 1e12, Double.POSITIVE_INFINITY, Double.NaN})
    void errorsInTheTableauCostWorkAlone(double error) {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] returns = new double[40][];
            Arrays.setAll(returns, asset -> random.doubles(60, -0.05, 0.06).toArray());
            Problem first = Problem.of(Sample.adoptColumns(returns), 0.001).withMaxWeight(0.1);
            Problem next = seed % 2 == 0
                    ? first.withRadius(0.0012)
                    : first.withReturnFloor(0.9 * first.bestMean().orElseThrow());
            SolveContext saving = context(null);
            Simplex.solver().solve(first, Settings.defaults(), saving);
            SavedBasis saved = (SavedBasis) saving.kept();
            for (double[] row : saved.factors().rows()) {
                row[random.nextInt(saved.variables().length)] += error * random.nextGaussian();
            }

            Solution solution = Simplex.solver().solve(next, Settings.defaults(), context(saved));

            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective())
                    .isCloseTo(Simplex.solver().solve(next).objective(), withinPercentage(1e-6));
        }
    }

    private static SolveContext context(KeptBasis earlier) {
        return new SolveContext(earlier, Double.POSITIVE_INFINITY, null);
    }
}
