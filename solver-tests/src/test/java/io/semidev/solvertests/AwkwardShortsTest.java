package io.semidev.solvertests;

import static io.semidev.oracles.AwkwardMandates.seeds;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.KernelChoice;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.NativePeers;
import io.semidev.portfolio.Auto;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Awkward mandates with short positions and forecasts. The property {@code semidev.awkward} scales how many. */
class AwkwardShortsTest {
    private static final int PROBLEMS = Integer.getInteger("semidev.awkward", 5000) * 2 / 5;

    @BeforeEach
    void needsGlop() {
        NativePeers.require();
    }

    @Test
    void autoAgreesWithGlopOnStatusAndOptimumAndPassesTheChecker() {
        long infeasible = seeds(0, PROBLEMS)
                .filter(seed -> !AwkwardMandatesTest.check(seed, AwkwardMandates.longShort(seed)))
                .count();

        assertThat(infeasible).as("conflicts among the mandates").isBetween(PROBLEMS / 50L, PROBLEMS / 4L);
    }

    /** With this many assets, prices go unread, and the certificate must bound them on both sides. */
    @Test
    void autoAgreesWithGlopOnHundredsOfAssets() {
        long feasible = seeds(AwkwardProblems.FIRST_LARGE_SEED, PROBLEMS / 40)
                .filter(seed -> AwkwardMandatesTest.check(seed, AwkwardMandates.longShort(seed)))
                .count();

        assertThat(feasible).isGreaterThan(PROBLEMS / 80);
    }

    @Test
    void tallAndLargeSamplesPassTheChecker() {
        IntStream tall = seeds(AwkwardProblems.FIRST_TALL_SEED, PROBLEMS / 100);
        IntStream.concat(tall, seeds(AwkwardProblems.FIRST_VAST_SEED, Math.max(1, PROBLEMS / 2000)))
                .forEach(seed -> {
                    Problem problem = AwkwardMandates.longShort(seed);
                    Solution solution =
                            Auto.solver().solve(problem, Settings.defaults().withKernels(KernelChoice.VECTOR));
                    assertThat(solution.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
                    AwkwardMandatesTest.assertTruthful(problem, solution);
                });
    }
}
