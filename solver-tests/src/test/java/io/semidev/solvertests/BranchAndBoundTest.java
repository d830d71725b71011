package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.semidev.commands.Solvers;
import io.semidev.commands.instances.Generated;
import io.semidev.core.Certificate;
import io.semidev.core.Constraints;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.KernelChoice;
import io.semidev.core.LinearLimit;
import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Progress;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.discrete.internal.MeanSearch;
import io.semidev.oracles.NativePeers;
import io.semidev.oracles.SmallDiscreteProblems;
import io.semidev.portfolio.Auto;
import io.semidev.reference.Peers;
import io.semidev.solvers.FloorSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BranchAndBoundTest {
    private static final int SEEDS = Integer.getInteger("semidev.seeds", 3000);
    private static final Settings ONE_THREAD = Settings.defaults().withThreads(1);

    @Test
    void agreesWithTryingEverySubset() {
        int conflicts = 0;
        int trees = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = SmallDiscreteProblems.problem(seed);
            double least = EverySubset.leastObjective(problem);
            Solution solution = Auto.solver().solve(problem, ONE_THREAD);

            assertThat(solution.status())
                    .as("seed " + seed)
                    .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
            if (solution.hasPortfolio()) {
                EverySubset.assertWithinLimits(problem, solution.weights());
                assertThat(solution.objective()).as("seed " + seed).isCloseTo(least, within(2e-8 * least + 1e-11));
                assertThat(solution.lowerBound()).as("seed " + seed).isLessThanOrEqualTo(least + 1e-12);
                assertThat(Certificate.of(problem, solution.weights(), solution.duals())
                                .objective())
                        .isEqualTo(solution.objective());
            }
            conflicts += !solution.hasPortfolio() && problem.isFeasible() ? 1 : 0;
            trees += solution.nodes() > 2 ? 1 : 0;
        }
        assertThat(conflicts).isGreaterThan(SEEDS / 30);
        assertThat(trees).isGreaterThan(SEEDS / 6);
    }

    @Test
    void theOtherObjectivesAgreeWithTryingEverySubset() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            Problem problem = SmallDiscreteProblems.problem(seed).withoutReturnFloor();
            Solution safest = Auto.solver().solve(problem, ONE_THREAD);
            if (!safest.hasPortfolio() || safest.objective() < 1e-5) {
                continue;
            }
            double limit = 1.2 * safest.objective();
            double[] best = {0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
            EverySubset.forEach(problem, part -> part.bestMean().ifPresent(maxMean -> {
                LiveSolver live = LiveSolver.of(Auto.solver());
                Supplier<FloorSearch> search = () -> new FloorSearch(
                        part,
                        maxMean,
                        1e-9,
                        live,
                        (floored, tolerance) -> live.solve(floored, ONE_THREAD.withTolerance(tolerance)));
                search.get().bestRatio(0).ifPresent(found -> best[0] = Math.max(best[0], ratio(found.solution())));
                search.get()
                        .bestMean(limit)
                        .ifPresent(found ->
                                best[1] = Math.max(best[1], found.solution().mean()));
                best[2] = Math.max(best[2], maxMean);
            }));
            Supplier<MeanSearch> search = () -> new MeanSearch(problem, safest.weights(), Auto.solver(), ONE_THREAD);

            Optional<Solution> byRatio = search.get().bestRatio(0).map(FloorSearch.Result::solution);
            Solution byMean = search.get().bestMean(limit).orElseThrow().solution();

            assertThat(byRatio.map(BranchAndBoundTest::ratio).orElse(0.0))
                    .as("seed " + seed)
                    .isCloseTo(best[0], within(1e-7));
            assertThat(byMean.mean()).as("seed " + seed).isCloseTo(best[1], within(1e-9));
            assertThat(problem.sample().internal().mean(search.get().maxMean()))
                    .as("seed " + seed)
                    .isCloseTo(best[2], within(1e-9));
            for (Solution found : List.of(byRatio.orElse(byMean), byMean)) {
                assertThat(found.status()).as("seed " + seed).isEqualTo(Status.OPTIMAL);
                EverySubset.assertWithinLimits(problem, found.weights());
            }
            compared++;
        }
        assertThat(compared).isGreaterThan(SEEDS / 20);
    }

    private static double ratio(Solution solution) {
        return solution.mean() / solution.objective();
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void theMipPeersSolveTheSameProblems(String name) {
        Solver peer = Solvers.named(name);
        assumeTrue(
                peer.whyUnavailable().isEmpty() || Boolean.parseBoolean(System.getenv("CI")), name + " is unavailable");
        for (int seed = 0; seed < SEEDS / 50; seed++) {
            Problem problem = SmallDiscreteProblems.problem(seed);
            Solution own = Auto.solver().solve(problem, ONE_THREAD);

            Solution theirs = peer.solve(problem, ONE_THREAD);

            assertThat(theirs.hasPortfolio()).as("seed " + seed).isEqualTo(own.hasPortfolio());
            if (own.hasPortfolio()) {
                EverySubset.assertWithinLimits(problem, theirs.weights());
                assertThat(theirs.objective()).as("seed " + seed).isCloseTo(own.objective(), within(1e-7));
            }
        }
    }

    /** It calls about one wrong answer in twenty optimal, which a benchmark reports as such. */
    @Test
    void ojAlgoMostlyAgreesAndNeverBeatsTheBound() {
        int feasible = 0;
        int agreed = 0;
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = SmallDiscreteProblems.problem(seed);
            Solution own = Auto.solver().solve(problem, ONE_THREAD);
            Solution theirs = Peers.ojalgo().solve(problem, ONE_THREAD);
            if (theirs.hasPortfolio()) {
                assertThat(theirs.objective()).as("seed " + seed).isGreaterThanOrEqualTo(own.lowerBound() - 1e-12);
            }
            feasible += own.hasPortfolio() ? 1 : 0;
            agreed += theirs.objective() <= own.objective() + 1e-7 ? 1 : 0;
        }
        assertThat(agreed).isGreaterThan(feasible * 85 / 100);
    }

    private static Problem hard() {
        Sample sample = Generated.parse("market:120x150").orElseThrow().sample(1);
        return Problem.of(sample, 0.0015)
                .withDiscreteLimits(DiscreteLimits.none().withMaxAssets(6).withMinWeight(0.02));
    }

    @Test
    void aNodeLimitEndsAtTheSamePointOnAnyThreadsAndKernels() {
        Settings limited = ONE_THREAD.withNodeLimit(150).withKernels(KernelChoice.SCALAR);
        Solution alone = Auto.solver().solve(hard(), limited);

        assertThat(alone.status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(alone.nodes()).isEqualTo(150);
        assertThat(alone.lowerBound())
                .isStrictlyBetween(
                        Auto.solver().solve(hard().continuous()).objective(),
                        Auto.solver().solve(hard()).objective());
        for (int threads : new int[] {2, 7}) {
            Solution shared =
                    Auto.solver().solve(hard(), limited.withThreads(threads).withKernels(KernelChoice.VECTOR));
            assertThat(shared.weights()).isEqualTo(alone.weights());
            assertThat(shared.lowerBound()).isEqualTo(alone.lowerBound());
            assertThat(shared.work()).isEqualTo(alone.work());
        }
    }

    @Test
    void anInterruptKeepsTheBestPortfolio() {
        List<Progress> heard = new ArrayList<>();
        Solution solution = Auto.solver().solve(hard(), Settings.defaults().withListener(progress -> {
            heard.add(progress);
            if (progress.nodes() > 20) {
                Thread.currentThread().interrupt();
            }
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(solution.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(solution.objective()).isEqualTo(heard.get(heard.size() - 1).objective());
        EverySubset.assertWithinLimits(hard(), solution.weights());
    }

    @Test
    void aWarmStartThatANewBoundRulesOutDoesNoHarm() {
        Problem problem = Problem.of(
                        Generated.parse("market:60x20").orElseThrow().sample(1), 0)
                .withDiscreteLimits(DiscreteLimits.none().withMaxAssets(3));
        LiveSolver live = LiveSolver.of(Auto.solver());
        double[] before = live.solve(problem).weights();
        double[] least = new double[20];
        double[] most = new double[20];
        Arrays.fill(most, 1);
        least[
                IntStream.range(0, 20)
                        .filter(asset -> before[asset] == 0)
                        .findFirst()
                        .orElseThrow()] = 0.3;
        Problem bounded = problem.withConstraints(Constraints.none().withBounds(least, most));

        Solution warm = live.solve(bounded);

        assertThat(warm.status()).isEqualTo(Status.OPTIMAL);
        assertThat(warm.objective()).isCloseTo(Auto.solver().solve(bounded).objective(), within(1e-10));
    }

    @Test
    void conflictsOfCountingNeedNoTree() {
        Sample sample = Generated.parse("market:30x600").orElseThrow().sample(1);
        List<double[]> sectors = IntStream.range(0, 10)
                .mapToObj(sector -> IntStream.range(0, 600)
                        .mapToDouble(asset -> asset % 10 == sector ? 1 : 0)
                        .toArray())
                .toList();
        double[] halfInCash = new double[600];
        Arrays.fill(halfInCash, 0, 50, 0.01);
        Problem free = Problem.of(sample, 0);
        DiscreteLimits nine = DiscreteLimits.none().withMaxAssets(9);
        for (Problem problem : List.of(
                free.withMaxWeight(0.11).withDiscreteLimits(nine),
                free.withConstraints(Constraints.none()
                                .withLimits(sectors.stream()
                                        .map(members -> LinearLimit.atLeast(members, 0.01))
                                        .toList()))
                        .withDiscreteLimits(nine),
                free.withConstraints(Constraints.none()
                                .withLimits(sectors.stream()
                                        .map(members -> LinearLimit.atMost(members, 0.11))
                                        .toList()))
                        .withDiscreteLimits(nine),
                free.withConstraints(Constraints.none().withHoldings(halfInCash).withMaxTurnover(1.5))
                        .withDiscreteLimits(nine),
                free.withMaxWeight(0.05)
                        .withConstraints(Constraints.none().withHoldings(halfInCash))
                        .withDiscreteLimits(DiscreteLimits.none().withMaxTrades(9)))) {
            assertThat(problem.isFeasible()).isTrue();
            assertThat(Auto.solver().solve(problem, ONE_THREAD.withNodeLimit(1)).status())
                    .isEqualTo(Status.INFEASIBLE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplex", "ppdssn", "padmm", "glop", "sift"})
    void anotherSolverSaysThatItCannot(String name) {
        assertThat(Solvers.named(name).whyUnsupported(hard()))
                .hasValueSatisfying(reason -> assertThat(reason).contains("counts", "auto"));
    }

    @Test
    void scipTakesMoreThreadsThanItCanUse() {
        NativePeers.require();
        Problem problem =
                Problem.of(Generated.parse("market:20x5").orElseThrow().sample(1), 0.001);
        problem = problem.withDiscreteLimits(problem.discreteLimits().withMaxAssets(2));
        Solution solution = Peers.scip().solve(problem, Settings.defaults().withThreads(65));
        assertThat(solution.objective()).isCloseTo(EverySubset.leastObjective(problem), within(1e-9));
    }
}
