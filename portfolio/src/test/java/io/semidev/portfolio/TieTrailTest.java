package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.LiveSolver;
import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.internal.Weights;
import io.semidev.interior.Interior;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.allocation.Ties;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ties of a short sample at several radii, each found from the one before. */
class TieTrailTest {
    private static final int PERIODS = 90;
    private static final Sample SAMPLE = Sample.ofRows(Synthetic.rows(PERIODS, 200, 4));

    @ParameterizedTest
    @EnumSource(Model.class)
    void eachIsTheLeastRiskUnderALimitOnEveryPeriod(Model model) {
        Ties.Trail trail = new Ties.Trail();
        double saa = Auto.solver().solve(Problem.of(SAMPLE, 0)).objective();
        int restricted = 0;
        for (double radius = saa; radius < 20 * saa; radius *= 1.2) {
            Problem problem = Problem.of(SAMPLE, radius).withModel(model);
            Ties ties = new Ties(problem, Auto.solver().solve(problem));
            if (ties.areAtRadius(1e-8)) {
                Solution tie = ties.leastSampleRisk(
                                () -> LiveSolver.of(Auto.solver()), trail, new SolveClock(Settings.defaults()))
                        .orElseThrow();
                double risk = Arrays.stream(Weights.deviations(SAMPLE, tie.weights()))
                                .map(Math::abs)
                                .sum()
                        / (2 * PERIODS);
                assertThat(risk).isCloseTo(leastRiskWithin(radius, model), withinPercentage(1e-4));
                restricted += risk > 1.001 * saa ? 1 : 0;
            }
        }
        assertThat(restricted).isGreaterThan(2);
    }

    private static double leastRiskWithin(double radius, Model model) {
        List<LinearLimit> limits = IntStream.range(0, PERIODS)
                .mapToObj(period -> LinearLimit.between(
                        model == Model.EXACT ? -radius : Double.NEGATIVE_INFINITY,
                        IntStream.range(0, SAMPLE.assets())
                                .mapToDouble(asset -> SAMPLE.deviation(period, asset))
                                .toArray(),
                        radius))
                .toList();
        return Interior.solver()
                .solve(Problem.of(SAMPLE, 0).withConstraints(Constraints.none().withLimits(limits)))
                .objective();
    }
}
