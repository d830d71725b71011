package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.semidev.core.KernelChoice;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.NativePeers;
import io.semidev.portfolio.Auto;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Awkward mandates and the l1 norm on tall and on large samples. No LP solver is quick enough to be their oracle, and none is
 * needed: the plain checkers confirm each answer's duals or proof. The property {@code semidev.awkward} scales how many.
 */
class AwkwardSizesTest {
    private static final int SCALE = Integer.getInteger("semidev.awkward", 5000);

    /** One more than there are traits of either kind, so that both change from one problem to the next. */
    private static final int SEED_STRIDE = 16;

    @Test
    void tallSamples() {
        List<Problem> solved = check(AwkwardProblems.FIRST_TALL_SEED, Math.max(6, SCALE / 80));

        assertThat(solved).allMatch(problem -> problem.sample().periods() >= 2000);
    }

    @Test
    void largeSamples() {
        List<Problem> solved = check(AwkwardProblems.FIRST_VAST_SEED, Math.max(2, SCALE / 600));

        assertThat(solved).allMatch(problem -> problem.sample().internal().cells() >= 2_000_000);
    }

    /** Every other mandate is put under the l1 norm, beside those that have it as a trait. Returns the feasible ones. */
    private static List<Problem> check(int firstSeed, int count) {
        NativePeers.require();
        List<Problem> solved = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int seed = firstSeed + SEED_STRIDE * index;
            Problem mandate = AwkwardMandates.problem(seed);
            double typicalRisk = mandate.sample().internal().typicalSemiDeviation();
            Problem problem = index % 2 == 0 || mandate.norm() == Norm.L1
                    ? mandate
                    : mandate.withNorm(Norm.L1).withRadius(typicalRisk / 2);
            if (isSolved(seed, problem)) {
                solved.add(problem);
            }
        }
        assertThat(solved).hasSizeGreaterThanOrEqualTo(count / 2).anyMatch(problem -> problem.norm() == Norm.L1);
        return solved;
    }

    private static boolean isSolved(int seed, Problem problem) {
        String description = "seed " + seed + ", " + AwkwardProblems.traits(seed) + AwkwardMandates.traits(seed);
        Settings settings = Settings.defaults().withKernels(KernelChoice.VECTOR);
        Solution cold = Auto.solver().solve(problem, settings);
        assertThat(cold.status()).as(description).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThatCode(() -> AwkwardMandatesTest.assertTruthful(problem, cold))
                .as(description)
                .doesNotThrowAnyException();
        if (cold.hasPortfolio()) {
            // A smaller radius leaves every portfolio in the set, and can only lower the risk.
            Solution warm = Auto.solver()
                    .solve(problem.withRadius(0.8 * problem.radius()), settings.withWarmStart(cold.warmStart()));
            assertThat(warm.status()).as(description).isEqualTo(Status.OPTIMAL);
            assertThat(warm.lowerBound()).as(description).isLessThanOrEqualTo(cold.objective() * (1 + 1e-9));
        }
        return cold.hasPortfolio();
    }
}
