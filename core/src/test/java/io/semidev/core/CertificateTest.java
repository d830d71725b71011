package io.semidev.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.LinearMinimum;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Stop;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CertificateTest {
    @Property(seed = "1", tries = 1500)
    void boundNeverExceedsTheOptimum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = RandomProblems.feasible(random);
        int periods = problem.sample().periods();
        double[] weights = FeasibleSet.of(problem)
                .orElseThrow()
                .repair(RandomProblems.normals(random, problem.sample().assets(), 1));
        // Duals that follow the portfolio's own deviations give bounds near the optimum, where an error would show.
        double[] duals = RandomProblems.normals(random, periods, 0.3 / periods);
        for (int period = 0; period < periods; period++) {
            for (int asset = 0; asset < weights.length; asset++) {
                duals[period] += 100 * weights[asset] * problem.sample().deviation(period, asset) / periods;
            }
        }
        Certificate certificate = Certificate.of(problem, weights, duals);
        double optimum = PlainLp.optimum(problem);

        assertThat(certificate.feasible()).isTrue();
        assertThat(certificate.lowerBound()).isLessThanOrEqualTo(optimum + 1e-10);
        assertThat(certificate.objective()).isGreaterThanOrEqualTo(optimum - 1e-10);
    }

    @Property(seed = "2", tries = 1500)
    void linearMinimumMatchesAnLp(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = RandomProblems.feasible(random);
        FeasibleSet set = FeasibleSet.of(problem).orElseThrow();
        double[] costs = RandomProblems.normals(random, problem.sample().assets(), 1);
        LinearMinimum minimum = new LinearMinimum(set.plainShape(), costs);

        assertThat(minimum.value()).isCloseTo(PlainLp.minimumCost(problem, costs), within(1e-8));
        assertThat(set.contains(minimum.weights())).isTrue();
        assertThat(set.leastCost(costs, costs, 0, null).value()).isCloseTo(minimum.value(), within(1e-12));
    }

    @Test
    void matchesAWorkedExample() {
        // Deviations are -0.09 once and 0.03 three times.
        Problem problem = Problem.of(Sample.ofColumns(new double[][] {{0.12, 0, 0, 0}}), 0.01);
        double[] duals = {0, 0.25, 0.25, 0.25};
        Certificate paper = Certificate.of(problem, new double[] {1}, duals);
        assertThat(paper.objective()).isCloseTo(0.025, within(1e-16));
        assertThat(paper.worstCase()).isCloseTo(0.03, within(1e-16));
        assertThat(paper.gap()).isCloseTo(0, within(1e-14));

        Certificate exact = Certificate.of(problem.withModel(Model.EXACT), new double[] {1}, duals);
        assertThat(exact.gap()).isCloseTo(0.005 / 0.03, within(1e-14));
    }

    @Test
    void givesNoGapToWeightsOutsideTheSet() {
        Problem problem = Problem.of(Sample.ofColumns(new double[][] {{0.1, 0}, {0, 0.2}}), 0)
                .withMaxWeight(0.9)
                .withReturnFloor(0.07);
        double[][] outside = {{0.5, 0.5 - 1e-10}, {0.05, 0.95}, {0.7, 0.3}, {Double.NaN, 0.5}, {-1e-300, 1}};
        for (double[] weights : outside) {
            assertThat(Certificate.of(problem, weights, new double[2]).gap()).isInfinite();
        }
        assertThat(Certificate.of(problem, new double[] {0.5, 0.5}, new double[2])
                        .gap())
                .isFinite();
    }

    @Test
    void oneWildAssetDoesNotLoosenTheGap() {
        double[][] returns = {{0.01, -0.01}, {0.02, -0.02}, {0.001, 0.001}, {1e4, -1e4}};
        Problem problem = Problem.of(Sample.ofColumns(returns), 0);

        // The risk is 0.00001, and the risky assets' median is 0.01. By their mean the gap would be below 1e-6.
        Certificate certificate = Certificate.of(problem, new double[] {0.002, 0, 0.998, 0}, new double[2]);

        assertThat(certificate.gap()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aSolverCannotCallItselfOptimal() {
        Problem problem = Problem.of(Sample.ofColumns(new double[][] {{0.1, -0.1}, {-0.1, 0.1}}), 0);
        Solution boast = CertifiedSolver.ofPaperModel("boaster", run -> {
                    run.certifier().offerWeights(new double[] {1, 0});
                    run.certifier().offerSlopes(new double[] {1e9, Double.NaN});
                    return Stop.CONVERGED;
                })
                .solve(problem);
        assertThat(boast.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(boast.gap()).isEqualTo(1);
    }
}
