package io.semidev.solvertests;

import static io.semidev.oracles.AwkwardMandates.seeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.commands.Solvers;
import io.semidev.core.Constraints;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.NativePeers;
import io.semidev.oracles.SmallDiscreteProblems;
import io.semidev.portfolio.Auto;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The awkward and the discrete suites, with cash and each asset's own penalty mixed in. The property {@code semidev.awkward} scales how many. */
class CashAndCostsTest {
    private static final int PROBLEMS = Integer.getInteger("semidev.awkward", 5000) / 5;
    private static final Settings ONE_THREAD = Settings.defaults().withThreads(1);

    @BeforeEach
    void needsGlop() {
        NativePeers.require();
    }

    /** One asset becomes cash, or each gets a penalty, or both. Cash keeps its returns at times, as it has some over a benchmark. */
    private static Problem mixed(int seed, Problem problem) {
        SplittableRandom random = new SplittableRandom(13L * seed);
        Sample sample = problem.sample();
        Constraints constraints = problem.constraints();
        int kind = random.nextInt(4);
        if (kind > 0) {
            int cash = random.nextInt(sample.assets());
            constraints = constraints.withCash(cash);
            double[][] columns = new double[sample.assets()][sample.periods()];
            for (int asset = 0; asset < columns.length; asset++) {
                for (int period = 0; asset != cash && period < sample.periods(); period++) {
                    columns[asset][period] = -sample.deviation(period, asset);
                }
            }
            sample = random.nextInt(4) == 0
                    ? sample
                    : Sample.adoptColumns(columns).withMeans(sample.internal().means());
        }
        if (kind < 3) {
            double unit = sample.internal().typicalSemiDeviation();
            double[] equal = new double[sample.assets()];
            Arrays.fill(equal, 1.0 / equal.length);
            constraints = (constraints.hasHoldings() ? constraints : constraints.withHoldings(equal))
                    .withTradePenalties(random.ints(equal.length, 0, 6)
                            .mapToDouble(size -> unit * size / 10)
                            .toArray());
        }
        Problem other = Problem.of(sample, problem.radius())
                .withModel(problem.model())
                .withNorm(problem.norm())
                .withMaxWeight(problem.maxWeight())
                .withConstraints(constraints)
                .withDiscreteLimits(problem.discreteLimits());
        other = problem.returnFloor().isPresent()
                ? other.withReturnFloor(problem.returnFloor().getAsDouble())
                : other;
        return problem.worstReturnFloor().isPresent()
                ? other.withWorstReturnFloor(problem.worstReturnFloor().getAsDouble())
                : other;
    }

    private static Problem mandate(int seed) {
        return mixed(seed, seed % 3 == 0 ? AwkwardMandates.longShort(seed) : AwkwardMandates.problem(seed));
    }

    @Test
    void autoAgreesWithGlopOnStatusAndOptimumAndPassesTheChecker() {
        long infeasible = IntStream.concat(seeds(0, PROBLEMS), seeds(AwkwardProblems.FIRST_LARGE_SEED, PROBLEMS / 40))
                .filter(seed -> !AwkwardMandatesTest.check(seed, mandate(seed)))
                .count();

        assertThat(infeasible).as("conflicts among the mandates").isBetween(PROBLEMS / 50L, PROBLEMS / 3L);
    }

    @Test
    void tallSamplesPassTheChecker() {
        seeds(AwkwardProblems.FIRST_TALL_SEED, PROBLEMS / 100).forEach(seed -> {
            Problem problem = mandate(seed);
            Solution solution = Auto.solver().solve(problem);

            assertThat(solution.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            AwkwardMandatesTest.assertTruthful(problem, solution);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"interior", "sift", "glop", "highs"})
    void theOtherSolversAgree(String name) {
        seeds(0, PROBLEMS / 10).forEach(seed -> assertAgrees(name, seed, mandate(seed)));
    }

    @Test
    void aMipPeerAgrees() {
        IntStream.range(0, PROBLEMS / 20)
                .forEach(seed -> assertAgrees("scip", seed, mixed(seed, SmallDiscreteProblems.problem(seed))));
    }

    private static void assertAgrees(String solver, int seed, Problem problem) {
        Solution own = Auto.solver().solve(problem, ONE_THREAD);
        Solution theirs = Solvers.named(solver).solve(problem, ONE_THREAD);

        assertThat(theirs.hasPortfolio()).as("seed %d", seed).isEqualTo(own.hasPortfolio());
        if (own.hasPortfolio()) {
            double scale = Math.max(own.objective(), problem.sample().internal().gapFloor());
            assertThat(theirs.objective()).as("seed %d", seed).isCloseTo(own.objective(), within(1e-6 * scale + 1e-15));
        }
    }

    @Test
    void anAssetThatMustBeHeldIsNotTakenForCash() {
        Sample sample = Sample.ofColumns(new double[][] {{0.01, 0.02}, {0.03, 0.01}, {0, 0.02}});
        Problem problem = Problem.of(sample, 0)
                .withConstraints(Constraints.none().withBounds(new double[] {0.1, 0, 0}, new double[] {0.8, 0.3, 0.3}))
                .withDiscreteLimits(DiscreteLimits.none().withMaxAssets(2));

        assertThat(Auto.solver().solve(problem).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theSearchAgreesWithTryingEverySubset() {
        int trees = 0;
        for (int seed = 0; seed < PROBLEMS / 2; seed++) {
            Problem problem = mixed(seed, SmallDiscreteProblems.problem(seed));
            double least = EverySubset.leastObjective(problem);

            Solution solution = Auto.solver().solve(problem, ONE_THREAD);

            assertThat(solution.status())
                    .as("seed %d", seed)
                    .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
            if (solution.hasPortfolio()) {
                EverySubset.assertWithinLimits(problem, solution.weights());
                assertThat(solution.objective()).as("seed %d", seed).isCloseTo(least, within(2e-8 * least + 1e-11));
                assertThat(solution.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-12);
            }
            trees += solution.nodes() > 2 ? 1 : 0;
        }
        assertThat(trees).isGreaterThan(PROBLEMS / 30);
    }
}
