package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.semidev.core.InfeasibilityProof;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.PlainChecker;
import io.semidev.oracles.ProofChecker;
import io.semidev.portfolio.Auto;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Floors from far inside the tolerance to far beyond it, above the best mean of the awkward problems and mandates. */
class BarelyFeasibleTest {
    private static final int PROBLEMS = Integer.getInteger("semidev.awkward", 5000) / 5;

    @Test
    void aPlainProblemHasAPortfolioOrAProof() {
        check(AwkwardProblems::problem);
    }

    @Test
    void aMandateHasAPortfolioOrAProof() {
        check(AwkwardMandates::problem);
    }

    private static void check(IntFunction<Problem> problems) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem base = problems.apply(seed);
            double best = base.bestMean().orElse(0);
            double excess = Math.pow(10, -15 + 0.5 * (seed % 17));
            Problem problem = base.withReturnFloor(best
                    + excess * Math.max(Math.abs(best), base.sample().internal().typicalSemiDeviation()));
            Solution cold = Auto.solver().solve(problem);
            counts.merge(cold.status(), 1, Integer::sum);
            String description = "seed " + seed + ": " + cold;
            if (cold.status() == Status.INFEASIBLE) {
                assertThatCode(() -> ProofChecker.assertRefutes(
                                problem, InfeasibilityProof.of(problem).orElseThrow()))
                        .as(description)
                        .doesNotThrowAnyException();
            } else {
                WarmStart elsewhere =
                        Auto.solver().solve(Problem.of(base.sample(), 0)).warmStart();
                Solution warm = Auto.solver().solve(problem, Settings.defaults().withWarmStart(elsewhere));
                assertThat(List.of(cold.status(), warm.status()))
                        .as(description)
                        .containsOnly(Status.OPTIMAL);
                assertThatCode(() -> PlainChecker.assertFeasible(problem, warm.weights()))
                        .as(description)
                        .doesNotThrowAnyException();
            }
        }
        assertThat(counts.get(Status.OPTIMAL)).isGreaterThan(PROBLEMS / 5);
        assertThat(counts.get(Status.INFEASIBLE)).isGreaterThan(PROBLEMS / 5);
    }
}
