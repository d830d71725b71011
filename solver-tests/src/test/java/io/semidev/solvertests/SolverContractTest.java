package io.semidev.solvertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.semidev.commands.Solvers;
import io.semidev.commands.instances.Family;
import io.semidev.commands.instances.Generated;
import io.semidev.core.Certificate;
import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Progress;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.oracles.NativePeers;
import io.semidev.oracles.PlainChecker;
import io.semidev.oracles.TextbookLp;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver in the catalogue promises. */
@ParameterizedClass
@MethodSource("ofContinuousProblems")
class SolverContractTest {
    /** These stop on a rule of their own, which bounds the gap only loosely. */
    private static final Set<String> INEXACT = Set.of("ppdssn-paper", "pdlp");

    @Parameter
    String name;

    private Solver solver;

    static Stream<String> ofContinuousProblems() {
        return Solvers.names().stream().filter(solver -> !solver.equals("scip"));
    }

    @BeforeEach
    void findSolver() {
        solver = checked(Solvers.named(name));
        boolean mustRun = Boolean.parseBoolean(System.getenv("CI")) && !name.equals("gurobi");
        assumeTrue(mustRun || solver.whyUnavailable().isEmpty(), name + " is unavailable");
    }

    /** Every answer in this suite also goes through a checker that shares no code with the certificate. */
    private static Solver checked(Solver solver) {
        return (Solver) Proxy.newProxyInstance(
                Solver.class.getClassLoader(), new Class<?>[] {Solver.class}, (proxy, method, arguments) -> {
                    Object result;
                    try {
                        result = method.invoke(solver, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                    if (result instanceof Solution solution && solution.status() != Status.INFEASIBLE) {
                        PlainChecker.assertTruthful(
                                (Problem) arguments[0],
                                solution,
                                Settings.defaults().tolerance());
                    }
                    return result;
                });
    }

    /** In percent, the unit that the published parameters are for. */
    private static Problem market(int periods, int assets) {
        double[][] returns = new Generated("", Family.MARKET, periods, assets).columns(7);
        Arrays.setAll(returns, asset -> Arrays.stream(returns[asset])
                .map(fraction -> 100 * fraction)
                .toArray());
        Sample sample = Sample.adoptColumns(returns);
        return Problem.of(sample, 0.15).withReturnFloor(Family.MARKET.floor(sample));
    }

    @Test
    void solvesAProblemWorkedByHand() {
        // Weights (w, 1 - w) deviate by 3w - 1 either way; the floor needs w >= 1/2.
        Problem problem =
                Problem.of(Sample.ofRows(new double[][] {{4, 0}, {0, 2}}), 0.1).withReturnFloor(1.5);
        Solution solution = solver.solve(problem);
        assertThat(solution.solver()).isEqualTo(name);
        assertThat(solution.weights()).containsExactly(new double[] {0.5, 0.5}, within(1e-4));
        assertThat(solution.objective()).isCloseTo(0.3, within(1e-4));
        assertThat(solution.floorMultiplier()).isCloseTo(1.5, within(1e-3));
    }

    @Test
    void bracketsTheOptimumOnTallAndWideData() {
        for (Problem shape : List.of(market(40, 8), market(12, 30))) {
            for (Problem problem : List.of(shape, shape.withoutReturnFloor().withMaxWeight(0.2), shape.withRadius(0))) {
                assertSolves(problem);
            }
        }
    }

    @Test
    void solvesTheExactModelOrRefusesIt() {
        Problem paper = market(41, 9).withRadius(1.5);
        double[][] mirrored = new double[9][41];
        for (int asset = 0; asset < mirrored.length; asset++) {
            mirrored[asset] = paper.sample().internal().columns()[asset].clone();
        }
        // One of the sample and its mirror image is skewed to the right.
        for (Problem problem : List.of(paper, Problem.of(Sample.ofColumns(mirrored), 1.5))) {
            if (solver.whyUnsupported(
                            Problem.of(Sample.ofRows(new double[1][1]), 0).withModel(Model.EXACT))
                    .isEmpty()) {
                assertSolves(problem.withModel(Model.EXACT));
            } else {
                assertThatThrownBy(() -> solver.solve(problem.withModel(Model.EXACT)))
                        .hasMessageContaining("only the paper's model");
            }
        }
    }

    @Test
    void solvesMandatesOrRefusesThemAndNamesAnotherSolver() {
        NativePeers.require();
        Constraints limits = Constraints.none()
                .withBounds(new double[] {0.05, 0, 0, 0, 0, 0.1}, new double[] {1, 0.2, 1, 1, 0.3, 0.1})
                .withLimits(List.of(
                        LinearLimit.between(0.3, new double[] {1, 0, 1, 0, 0, 0}, 0.4),
                        LinearLimit.between(0, new double[] {0, 1, 0, -1, 0, 0}, 0)));
        Constraints trades = limits.withHoldings(new double[] {0.5, 0.1, 0, 0.1, 0.2, 0})
                .withMaxTurnover(0.7)
                .withTradePenalty(0.05);
        Constraints shorts = Constraints.none().withMaxShort(0.4);
        Constraints shortTrades = shorts.withBounds(
                        new double[] {-0.1, 0, -1, -1, -1, 0.1}, new double[] {2, 0.2, -0.05, 2, 2, 2})
                .withHoldings(new double[] {0.5, 0.3, 0.1, -0.2, 0.2, 0})
                .withMaxTurnover(0.9)
                .withTradePenalty(0.05);
        for (Problem shape :
                List.of(market(40, 6).withoutReturnFloor(), market(5, 6).withoutReturnFloor())) {
            Problem spread = shape.withRadius(3).withNorm(Norm.L1);
            for (Problem problem : List.of(
                    shape.withConstraints(limits),
                    shape.withConstraints(trades),
                    spread.withWorstReturnFloor(-2),
                    shape.withConstraints(shorts),
                    shape.withConstraints(shortTrades).withWorstReturnFloor(-1).withModel(Model.EXACT),
                    spread.withConstraints(shortTrades).withWorstReturnFloor(-3),
                    spread.withConstraints(trades).withModel(Model.EXACT))) {
                if (solver.whyUnsupported(problem).isPresent()) {
                    assertThatThrownBy(() -> solver.solve(problem)).hasMessageContaining("use auto");
                } else {
                    OptionalDouble optimum = TextbookLp.optimum(problem);
                    Solution solution = solver.solve(problem);
                    assertThat(solution.status() == Status.INFEASIBLE).isEqualTo(optimum.isEmpty());
                    optimum.ifPresent(expected -> assertThat(solution.objective())
                            .as(solution.toString())
                            .isCloseTo(expected, withinPercentage(INEXACT.contains(name) ? 1e-3 : 1e-6)));
                    assertThat(optimum.isEmpty() || solution.gap() <= (INEXACT.contains(name) ? 1e-3 : 1e-8))
                            .isTrue();
                }
            }
        }
    }

    private void assertSolves(Problem problem) {
        Solution solution = solver.solve(problem);
        Certificate again = Certificate.of(problem, solution.weights(), solution.duals());
        double optimum = Solvers.named(name.equals("simplex") ? "ppdssn" : "simplex")
                .solve(problem)
                .objective();

        assertThat(again.feasible()).isTrue();
        assertThat(again.objective()).isCloseTo(solution.objective(), withinPercentage(1e-10));
        assertThat(again.gap()).isCloseTo(solution.gap(), within(1e-11));
        assertThat(solution.status() == Status.OPTIMAL).isEqualTo(solution.gap() <= 1e-8);
        assertThat(solution.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-12));
        assertThat(solution.worstCase()).isGreaterThanOrEqualTo(solution.objective());
        if (name.endsWith("admm")) {
            // As in the paper, they can use all their iterations on realistic data, and their rule says little of the
            // gap.
            assertThat(solution.kkt() <= 1e-5 || solution.iterations() == 50_000)
                    .isTrue();
            assertThat(solution.objective()).isCloseTo(optimum, withinPercentage(1));
        } else {
            assertThat(solution.gap()).isLessThanOrEqualTo(INEXACT.contains(name) ? 1e-3 : 1e-8);
            assertThat(solution.kkt()).isLessThanOrEqualTo(1e-5);
        }
    }

    @Test
    void reportsInfeasibilityAsAStatus() {
        for (Problem problem :
                List.of(market(10, 4).withReturnFloor(1000), market(10, 4).withMaxWeight(0.2))) {
            Solution solution = solver.solve(problem);
            assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(solution.weights()).isEmpty();
        }
    }

    @Test
    void stopsAtEachLimitWithAFeasiblePortfolio() {
        assertStopped(Settings.defaults().withTimeLimit(Duration.ZERO), Status.TIME_LIMIT);
        assertStopped(Settings.defaults().withMaxIterations(0), Status.ITERATION_LIMIT);
        Thread.currentThread().interrupt();
        try {
            assertStopped(Settings.defaults(), Status.TIME_LIMIT);
        } finally {
            assertThat(Thread.interrupted()).as("the interrupt stays set").isTrue();
        }
    }

    private void assertStopped(Settings settings, Status expected) {
        Problem problem = market(60, 40);
        Solution solution = solver.solve(problem, settings);
        assertThat(solution.status()).isEqualTo(expected);
        assertThat(Certificate.of(problem, solution.weights(), solution.duals()).feasible())
                .isTrue();
    }

    @Test
    void repeatsItsBitsAndSharesNoArray() {
        Problem problem = market(30, 10);
        Solution first = solver.solve(problem);
        Arrays.fill(first.weights(), 0);
        Solution second = solver.solve(problem);
        assertThat(second.weights()).containsExactly(first.weights());
        assertThat(second.duals()).containsExactly(first.duals());
    }

    @Test
    void tellsAListenerOfAClosingGap() {
        List<Progress> states = new ArrayList<>();
        Solution solution = solver.solve(market(30, 10), Settings.defaults().withListener(states::add));
        assertThat(states).extracting(Progress::objective).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(states).extracting(Progress::lowerBound).isSorted();
        assertThat(states.get(states.size() - 1).gap()).isEqualTo(solution.gap());
    }

    @Test
    void acceptsAnyWarmStartOfTheRightShape() {
        Problem problem = market(30, 10);
        SplittableRandom random = new SplittableRandom(1);
        WarmStart wild = WarmStart.of(
                random.doubles(10, -5, 5).toArray(), random.doubles(30, -5, 5).toArray());
        assertThat(solver.solve(problem, Settings.defaults().withWarmStart(wild))
                        .objective())
                .isCloseTo(solver.solve(problem).objective(), withinPercentage(1e-6));
        assertThatThrownBy(
                        () -> solver.solve(market(30, 11), Settings.defaults().withWarmStart(wild)))
                .hasMessageContaining("warm start");
    }
}
