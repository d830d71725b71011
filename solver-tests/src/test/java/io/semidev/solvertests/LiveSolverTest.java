package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.commands.instances.Family;
import io.semidev.commands.instances.Generated;
import io.semidev.core.Constraints;
import io.semidev.core.LiveSolver;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.internal.risk.Gap;
import io.semidev.oracles.AwkwardMandates;
import io.semidev.oracles.AwkwardProblems;
import io.semidev.oracles.NativePeers;
import io.semidev.oracles.RandomChanges;
import io.semidev.oracles.RandomChanges.Change;
import io.semidev.portfolio.Auto;
import io.semidev.ppdssn.PpdSsn;
import io.semidev.simplex.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Chains of changes on a live solver, against cold solves. The property {@code semidev.awkward} scales how many. */
class LiveSolverTest {
    private static final int CHAINS = Integer.getInteger("semidev.awkward", 5000) / 10;
    private static final int STEPS = 12;
    private static final Settings SETTINGS = Settings.defaults();

    @Test
    void everyStepOfAChainAgreesWithAColdSolve() {
        NativePeers.require();
        // One of the endings is too rare for a smaller draw.
        int chains = Math.max(CHAINS, 500);
        Map<Status, Integer> endings = new EnumMap<>(Status.class);
        IntStream.concat(
                        IntStream.range(0, chains),
                        IntStream.range(0, chains / 20).map(seed -> AwkwardProblems.FIRST_LARGE_SEED + seed))
                .forEach(seed -> follow(seed).forEach(status -> endings.merge(status, 1, Integer::sum)));

        assertThat(endings).containsOnlyKeys(Status.OPTIMAL, Status.INFEASIBLE, Status.CUT_OFF);
        assertThat(endings.values()).allMatch(count -> count > chains / 5);
    }

    @Test
    void soDoesEveryStepOnTallAndOnVastSamples() {
        NativePeers.require();
        List<Status> endings = IntStream.range(0, CHAINS / 100)
                .map(seed -> seed + (seed % 4 == 0 ? AwkwardProblems.FIRST_VAST_SEED : AwkwardProblems.FIRST_TALL_SEED))
                .boxed()
                .flatMap(seed -> follow(seed).stream())
                .toList();

        assertThat(endings).contains(Status.OPTIMAL);
    }

    /** These hold about 50 assets on 100 periods, so that a slide or a large step sends them back to a descent. */
    @Test
    void soDoesEveryStepFromALargeBasis() {
        NativePeers.require();
        List<Status> endings = IntStream.range(0, CHAINS / 10)
                .boxed()
                .flatMap(seed -> {
                    Sample sample = new Generated("", Family.NOISE, 100, 70).sample(seed);
                    return follow(seed, Problem.of(sample, 0.0005)).stream();
                })
                .toList();

        assertThat(endings).containsOnly(Status.OPTIMAL, Status.INFEASIBLE, Status.CUT_OFF);
    }

    static List<Status> follow(int seed) {
        return follow(
                seed,
                switch (seed % 4) {
                    case 0 -> AwkwardProblems.problem(seed);
                    case 1 -> AwkwardMandates.longShort(seed);
                    default -> AwkwardMandates.problem(seed);
                });
    }

    /** After an infeasible step the problem goes back, and now and then the solver does too. */
    private static List<Status> follow(int seed, Problem start) {
        RandomChanges changes = new RandomChanges(seed);
        LiveSolver live = LiveSolver.of(Auto.solver());
        Problem problem = start;
        Solution last = live.solve(problem);
        Checkpoint first = live.save();
        List<Status> endings = new ArrayList<>();
        for (int step = 1; step <= STEPS && last.hasPortfolio(); step++) {
            Change change = changes.next();
            Problem next = changes.apply(change, problem, last.weights());
            if (change == Change.SLIDE) {
                int periods = changes.periodsToSlide(next);
                next = changes.slide(next, periods);
                live.slide(periods);
            }
            if ((seed + step) % 11 == 0) {
                live.restore(first);
            }
            double cutOff = (seed + step) % 3 == 0 ? 1.001 * last.objective() : Double.POSITIVE_INFINITY;
            Solution solution = live.solve(next, SETTINGS, cutOff);
            assertAgrees(next, solution, cutOff, step % 4 == 0, "seed " + seed + ", step " + step + ", " + change);
            endings.add(solution.status());
            if (solution.hasPortfolio()) {
                problem = next;
                last = solution;
            }
        }
        return endings;
    }

    private static void assertAgrees(Problem problem, Solution live, double cutOff, boolean recheck, String where) {
        Solution cold = Auto.solver().solve(problem);
        double doubt = SETTINGS.tolerance() * Math.max(cold.objective(), Gap.floor(problem));
        if (live.status() == Status.CUT_OFF) {
            assertThat(live.lowerBound()).as(where).isBetween(cutOff, cold.objective() + doubt);
        } else {
            assertThat(live.status()).as(where).isEqualTo(cold.status());
        }
        if (live.status() == Status.OPTIMAL) {
            assertThat(live.objective()).as(where).isCloseTo(cold.objective(), within(doubt));
        }
        if (recheck) {
            assertThatCode(() -> AwkwardMandatesTest.assertTruthful(problem, live))
                    .as(where)
                    .doesNotThrowAnyException();
        }
    }

    private static Problem market(String name) {
        return Problem.of(Generated.parse(name).orElseThrow().sample(3), 0.0015);
    }

    private static Problem without(Problem problem, int asset) {
        double[] most = new double[problem.sample().assets()];
        Arrays.setAll(most, each -> each == asset ? 0 : problem.constraints().upperBound(each));
        double[] least = new double[most.length];
        Arrays.setAll(least, problem.constraints()::lowerBound);
        return problem.withConstraints(problem.constraints().withBounds(least, most));
    }

    private static int[] held(Solution solution) {
        double[] weights = solution.weights();
        return IntStream.range(0, weights.length)
                .filter(asset -> weights[asset] > 0)
                .toArray();
    }

    /** A fallback would hide a basis that never survives, so this holds the work to account. */
    @Test
    void aKeptBasisCostsLessThanAWarmStartForEachKindOfChange() {
        Problem plain = market("market:120x300").withReturnFloor(0.012);
        Problem longShort = plain.withConstraints(Constraints.none().withMaxShort(0.3));
        Problem l1 = plain.withNorm(Norm.L1).withRadius(0.05);
        int asset = held(Simplex.solver().solve(plain))[0];
        List<List<Problem>> steps = List.of(
                List.of(plain, plain.withRadius(0.0016)),
                List.of(plain, plain.withReturnFloor(0.0121)),
                List.of(plain, without(plain, asset)),
                List.of(longShort, longShort.withRadius(0.0016)),
                List.of(l1, l1.withRadius(0.051)));

        assertThat(steps).allSatisfy(step -> {
            LiveSolver live = LiveSolver.of(Simplex.solver());
            Settings warm = SETTINGS.withWarmStart(live.solve(step.get(0)).warmStart());
            assertThat(live.solve(step.get(1)).work())
                    .isLessThan(Simplex.solver().solve(step.get(1), warm).work());
            assertThat(live.solve(step.get(1)).iterations()).isZero();
        });
    }

    @Test
    void aDrasticChangeOfTheBoundsCostsLittleMoreThanAColdSolve() {
        Problem free = market("market:80x1300").withRadius(0);
        Problem capped = free.withMaxWeight(2.0 / 1300);
        Problem leveraged = free.withConstraints(Constraints.none().withMaxShort(5));

        assertThat(List.of(List.of(free, capped), List.of(capped, free), List.of(leveraged, capped)))
                .allSatisfy(step -> {
                    LiveSolver live = LiveSolver.of(Auto.solver());
                    live.solve(step.get(0));
                    assertThat(live.solve(step.get(1)).work())
                            .isLessThan(2 * Auto.solver().solve(step.get(1)).work());
                });
    }

    @Test
    void aBasisThatIsFarOffStillSavesWork() {
        double[][] returns = new Generated("", Family.MARKET, 420, 6000).columns(1);
        Problem first = Problem.of(Sample.internalWindow(returns, 0, 400), 0.0015);
        LiveSolver live = LiveSolver.of(Simplex.solver());
        double mean = live.solve(first).mean();
        long kept = 0;
        long cold = 0;
        for (int step = 1; step <= 5; step++) {
            Problem next = first.withReturnFloor(mean + 0.001 * step);
            kept += live.solve(next).work();
            cold += Simplex.solver().solve(next).work();
        }
        assertThat(kept).as("along a frontier").isLessThan(cold * 4 / 5);

        live.solve(first);
        kept = 0;
        cold = 0;
        for (int start = 4; start <= 20; start += 4) {
            Problem next = Problem.of(Sample.internalWindow(returns, start, 400), 0.0015);
            live.slide(4);
            kept += live.solve(next).work();
            cold += Simplex.solver().solve(next).work();
        }
        assertThat(kept).as("from window to window").isLessThan(cold * 9 / 10);
    }

    @Test
    void aCutOffSparesPivots() {
        Problem root = market("market:120x60");
        LiveSolver live = LiveSolver.of(Simplex.solver());
        Solution parent = live.solve(root);
        Checkpoint checkpoint = live.save();
        long whole = 0;
        long cut = 0;
        for (int asset : held(parent)) {
            live.restore(checkpoint);
            Solution child = live.solve(without(root, asset));
            live.restore(checkpoint);
            double cutOff = 0.9 * parent.objective() + 0.1 * child.objective();
            Solution bounded = live.solve(without(root, asset), SETTINGS, cutOff);
            assertThat(bounded.lowerBound()).isGreaterThanOrEqualTo(cutOff);
            whole += child.iterations();
            cut += bounded.iterations();
        }

        assertThat(cut).isLessThan(whole / 2);
    }

    @Test
    void whatFollowsACheckpointIsTheSameBitsInAnySolverOnAnyNumberOfThreads() {
        Problem root = market("market:300x4000").withMaxWeight(1.0 / 3000);
        LiveSolver first = LiveSolver.of(Auto.solver());
        first.solve(root, SETTINGS.withThreads(1));
        Checkpoint checkpoint = first.save();
        Problem next = root.withRadius(0.002).withMaxWeight(1.0 / 2990);
        double[] expected = first.solve(next, SETTINGS.withThreads(1)).weights();
        first.solve(root.withRadius(0));

        assertThat(IntStream.rangeClosed(2, 4).parallel().mapToObj(threads -> {
                    LiveSolver other = LiveSolver.of(Auto.solver());
                    other.solve(root, SETTINGS.withThreads(threads));
                    if (threads > 2) {
                        other.solve(root.withRadius(0.01));
                        other.restore(checkpoint);
                    }
                    return other.solve(next, SETTINGS.withThreads(threads)).weights();
                }))
                .allSatisfy(weights -> assertThat(weights).isEqualTo(expected));
    }

    @Test
    void aSolverWithoutABasisGetsTheLastAnswerAndAnotherShapeStartsCold() {
        List<Boolean> warm = new ArrayList<>();
        LiveSolver live = LiveSolver.of(new Solver() {
            @Override
            public String name() {
                return "watched";
            }

            @Override
            public Solution solve(Problem problem, Settings settings) {
                warm.add(settings.warmStart().isPresent());
                return PpdSsn.tuned().solve(problem, settings);
            }
        });
        Problem problem = market("market:60x20");

        assertThat(List.of(problem, problem.withRadius(0.002), market("market:50x20")))
                .allMatch(each -> live.solve(each).status() == Status.OPTIMAL);
        assertThat(warm).containsExactly(false, true, false);
        assertThatThrownBy(() -> live.solve(problem, SETTINGS, Double.NaN)).hasMessageContaining("cut-off");
        assertThatThrownBy(() -> live.slide(-1)).hasMessageContaining("slides forward");
    }

    @Test
    void aWindowAfterAFlatOneBreaksItsTieAsAColdSolveDoes() {
        double[][] returns = new Generated("", Family.MARKET, 30, 600).columns(1);
        LiveSolver live = LiveSolver.of(Simplex.solver());
        for (int first = 0; first <= 10; first += 5) {
            Problem problem = Problem.of(Sample.internalWindow(returns, first, 20), 0);
            Solution solution = live.solve(problem);
            assertThat(solution.objective()).isLessThan(1e-12);
            assertThat(solution.weights())
                    .containsExactly(Simplex.solver().solve(problem).weights());
            live.slide(5);
        }
    }
}
