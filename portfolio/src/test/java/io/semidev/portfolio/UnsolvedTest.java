package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.internal.CoreCode;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.Mandate;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What becomes of a search that ends with neither a portfolio nor a proof. */
class UnsolvedTest {
    private static final double[][] ROWS = Synthetic.rows(40, 5, 1);
    private static final Optimizer PLAIN =
            Optimizer.defaults().withRadius(0.001).withFloor(ReturnFloor.none());
    private static final Settings NO_TIME = Settings.defaults().withTimeLimit(Duration.ZERO);

    private static Solver solver(BiFunction<Problem, Settings, Solution> solve) {
        return new Solver() {
            @Override
            public String name() {
                return "faulty";
            }

            @Override
            public Solution solve(Problem problem, Settings settings) {
                return solve.apply(problem, settings);
            }
        };
    }

    @Test
    void aBacktestKeepsWhatItHoldsThroughAWindowThatFails() {
        AtomicInteger window = new AtomicInteger();
        Solver failing = solver((problem, settings) -> {
            if (Set.of(0, 3).contains(window.getAndIncrement())) {
                throw new UnsolvedException(Status.FAILED, CoreCode.UNDECIDED_LIMITS.of());
            }
            return Auto.solver().solve(problem, settings);
        });

        BacktestResult result = Backtest.of(PLAIN.withSolver(failing))
                .withStrategies(List.of(Strategy.SAA))
                .withTestPeriods(5)
                .run(ReturnTable.of(ROWS));

        StrategyResult saa = result.strategies().get(Strategy.SAA);
        assertThat(saa.unfinishedWindows()).isEqualTo(2);
        assertThat(saa.weights(0)).containsOnly(0);
        assertThat(saa.returns()[0]).isZero();
        double[] drifted = IntStream.range(0, 5)
                .mapToDouble(asset -> saa.weights(2)[asset] * (1 + ROWS[37][asset]) / (1 + saa.returns()[2]))
                .toArray();
        assertThat(saa.weights(3)).containsExactly(drifted, within(1e-15));
        assertThat(result.diagnostics()).extracting(Diagnostic::code).contains("windows-unsolved");
    }

    @Test
    void aSolverThatReturnsNoPortfolioEndsAsFailedWithAFeasibleOne() {
        Solver emptyHanded = solver((problem, settings) -> {
            Solution real = Auto.solver().solve(problem, settings);
            return (Solution) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Solution.class},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "status" -> Status.FAILED;
                        case "hasPortfolio" -> false;
                        case "weights", "duals" -> new double[0];
                        default -> method.invoke(real, arguments);
                    });
        });

        Portfolio portfolio = PLAIN.withMaxWeight(0.3).withSolver(emptyHanded).optimize(ROWS);

        assertThat(portfolio.solution().status()).isEqualTo(Status.FAILED);
        assertThat(portfolio.weights().values()).hasSizeGreaterThan(3).allMatch(weight -> weight <= 0.3);
    }

    @Test
    void aRiskLimitIsNotCalledOutOfReachByASolveThatWasCutShort() {
        Optimizer limited = PLAIN.withObjective(
                Objective.maxReturn(1.001 * PLAIN.optimize(ROWS).solution().risk()));

        assertThat(limited.optimize(ROWS).solution().status()).isEqualTo(Status.OPTIMAL);
        assertThatThrownBy(() -> limited.withSettings(NO_TIME).optimize(ROWS))
                .isInstanceOfSatisfying(
                        UnsolvedException.class, e -> assertThat(e.status()).isEqualTo(Status.TIME_LIMIT));
    }

    /** 200 random halves of 500 assets, each of which must weigh a half. */
    private static Optimizer laborious() {
        SplittableRandom random = new SplittableRandom(1);
        List<Limit> rules = IntStream.range(0, 200)
                .mapToObj(rule -> IntStream.rangeClosed(1, 500)
                        .filter(asset -> random.nextBoolean())
                        .mapToObj(asset -> "A" + asset)
                        .collect(Collectors.joining(" + ")))
                .map(sum -> Limit.of(sum + " = 50%"))
                .toList();
        return PLAIN.withMandate(Mandate.none().withLimits(rules)).withSettings(NO_TIME);
    }

    @Test
    void theTimeLimitHoldsForTheCheckOfTheLimits() {
        assertThatThrownBy(() -> laborious().optimize(Synthetic.rows(5, 500, 1)))
                .isInstanceOfSatisfying(
                        UnsolvedException.class,
                        e -> assertThat(e.diagnostic().code()).isEqualTo("no-portfolio-in-time"));
    }

    @Test
    void aProofStandsWhenThereIsNoTimeToExplainIt() {
        Optimizer conflicting = laborious().withMaxWeight(0.001);

        assertThatThrownBy(() -> conflicting.optimize(Synthetic.rows(5, 500, 1)))
                .isInstanceOfSatisfying(InfeasibleException.class, e -> {
                    assertThat(e.diagnostic().code()).isEqualTo("unexplained-conflict");
                    assertThat(e.moves()).isEmpty();
                });
    }
}
