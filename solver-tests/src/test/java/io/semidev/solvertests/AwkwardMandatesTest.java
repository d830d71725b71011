package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.InfeasibilityProof;
import io.semidev.core.KernelChoice;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.NativePeers;
import io.semidev.oracles.PlainChecker;
import io.semidev.oracles.ProofChecker;
import io.semidev.oracles.TextbookLp;
import io.semidev.portfolio.Auto;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default solver against GLOP on awkward mandates. The property {@code semidev.awkward} sets how many. */
class AwkwardMandatesTest {
    private static final int PROBLEMS = Integer.getInteger("semidev.awkward", 5000);

    @Test
    void autoAgreesWithGlopOnStatusAndOptimumAndPassesTheChecker() {
        NativePeers.require();

        long infeasible = IntStream.iterate(0, seed -> seed + 1)
                .filter(seed -> !AwkwardMandates.isBeyondAnOracle(seed))
                .limit(PROBLEMS)
                .filter(seed -> !check(seed))
                .count();

        assertThat(infeasible).as("conflicts among the mandates").isBetween(PROBLEMS / 50L, PROBLEMS / 4L);
    }

    @Test
    void autoAgreesWithGlopOnHundredsOfAssets() {
        NativePeers.require();
        long feasible = IntStream.iterate(AwkwardProblems.FIRST_LARGE_SEED, seed -> seed + 1)
                .filter(seed -> !AwkwardMandates.isBeyondAnOracle(seed))
                .limit(PROBLEMS / 20)
                .filter(AwkwardMandatesTest::check)
                .count();
        assertThat(feasible).isGreaterThan(PROBLEMS / 40);
    }

    @Test
    void theBestMeanCanBeAFloorBesideAnEnormousReturn() {
        IntStream.range(0, 3 * PROBLEMS)
                .filter(AwkwardMandates::isBeyondAnOracle)
                .forEach(seed -> {
                    Problem problem = AwkwardMandates.problem(seed);
                    assertThat(Auto.solver().solve(problem).status())
                            .as("seed %d", seed)
                            .isEqualTo(problem.bestMean().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                });
    }

    @Test
    void tiedCostsDoNotStallTheSearchForAFirstPoint() {
        assertThat(check(47366)).isTrue();
    }

    @Test
    void meansThatDifferByRoundingAllReachTheBestOfThem() {
        assertThat(List.of(15_000_054, 15_000_737, 15_002_529)).allMatch(AwkwardMandatesTest::check);
    }

    /** Each has its floor at the best mean, where the first point that a search finds may miss it by rounding. */
    @ParameterizedTest
    @ValueSource(ints = {254307, 1084752, 1616457, 2493702})
    void aMandateThatCanOnlyJustBeMetIsNotCalledInfeasible(int seed) {
        Problem problem = AwkwardMandates.problem(seed);

        Solution solution = Auto.solver().solve(problem);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        PlainChecker.assertTruthful(problem, solution, Settings.defaults().tolerance());
    }

    @Test
    void aFloorThatDriftIsShortOfIsMetWithDustOfAnEnormousAsset() {
        assertThat(check(35157)).isTrue();
    }

    @Test
    void theRoundingOfAHugeViolationIsNoConflict() {
        assertThat(check(58376)).isTrue();
    }

    /** Returns whether the problem is feasible. */
    static boolean check(int seed) {
        return check(seed, AwkwardMandates.problem(seed));
    }

    static boolean check(int seed, Problem problem) {
        String description = "seed " + seed + ", " + AwkwardProblems.traits(seed) + AwkwardMandates.traits(seed);
        Settings settings = Settings.defaults().withKernels(seed % 2 == 0 ? KernelChoice.VECTOR : KernelChoice.SCALAR);
        OptionalDouble expected = TextbookLp.optimum(problem);
        Solution cold = Auto.solver().solve(problem, settings);
        Solution unlimited = Auto.solver().solve(Problem.of(problem.sample(), problem.radius()));
        Solution warm = Auto.solver().solve(problem, settings.withWarmStart(unlimited.warmStart()));

        for (Solution solution : List.of(cold, warm)) {
            assertThat(solution.status())
                    .as(description)
                    .isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            expected.ifPresent(optimum -> assertThat(solution.objective())
                    .as(description)
                    .isCloseTo(
                            optimum,
                            within(1e-8
                                    * Math.max(
                                            optimum, problem.sample().internal().gapFloor()))));
        }
        assertThatCode(() -> assertTruthful(problem, cold)).as(description).doesNotThrowAnyException();
        return expected.isPresent();
    }

    static void assertTruthful(Problem problem, Solution solution) {
        if (solution.status() == Status.INFEASIBLE) {
            ProofChecker.assertRefutes(problem, InfeasibilityProof.of(problem).orElseThrow());
        } else {
            PlainChecker.assertTruthful(problem, solution, Settings.defaults().tolerance());
        }
    }
}
