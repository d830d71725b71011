package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.semidev.core.Certificate;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.data.ReturnTable;
import io.semidev.interior.Interior;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.ppdssn.PpdSsn;
import io.semidev.simplex.Simplex;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimizerTest {
    private final double[][] returns = Synthetic.rows(120, 12, 1);
    private final Optimizer saa = Optimizer.defaults().withRadius(0).withFloor(ReturnFloor.none());

    @Test
    void defaultsGiveNamedWeightsAboveTheSaaMean() {
        Portfolio portfolio = Optimizer.defaults().optimize(returns);
        assertThat(portfolio.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(portfolio.problem().radius()).isPositive();
        assertThat(portfolio.problem().returnFloor())
                .hasValue(saa.optimize(returns).solution().mean());
        assertThat(List.copyOf(portfolio.weights().values()))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(w -> w > 0);
        assertThat(portfolio.weights().values().stream().mapToDouble(w -> w).sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void aWorstReturnAddsTheRadius() {
        Portfolio portfolio =
                saa.withRadius(0.002).withFloor(ReturnFloor.worstReturn(0.004)).optimize(returns);
        assertThat(portfolio.problem().returnFloor()).hasValue(0.006);
    }

    @Test
    void infeasibilityGivesAValueThatWorks() {
        InfeasibleException floor = assertThrows(InfeasibleException.class, () -> saa.withFloor(ReturnFloor.target(1))
                .optimize(returns));
        assertThat(saa.withFloor(ReturnFloor.target(floor.bestReachable()))
                        .optimize(returns)
                        .weights())
                .hasSize(1);
        InfeasibleException cap = assertThrows(
                InfeasibleException.class, () -> saa.withMaxWeight(0.05).optimize(returns));
        assertThat(saa.withMaxWeight(cap.bestReachable()).optimize(returns).weights())
                .hasSize(12);
    }

    @Test
    void aFlatModelGivesTheSaaPortfolioAndSuggestsPercent() {
        Portfolio flat = saa.withRadius(0.15).withSolver(PpdSsn.tuned()).optimize(returns);
        assertThat(flat.isFlat()).isTrue();
        assertThat(flat.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(flat.solution().solver()).isEqualTo("ppdssn");
        assertThat(flat.weights()).isEqualTo(saa.optimize(returns).weights());
        assertThat(flat.warnings()).singleElement().asString().contains("did you mean 0.15%?");
    }

    @Test
    void suggestsPercentEvenIfACrashKeepsTheModelFromGoingFlat() {
        Arrays.fill(returns[7], -0.3);
        Portfolio portfolio = saa.withRadius(0.15).optimize(returns);
        assertThat(portfolio.isFlat()).isFalse();
        assertThat(portfolio.warnings()).singleElement().asString().contains("did you mean 0.15%?");
    }

    @Test
    void crossValidationSkipsRadiiThatPutTheWorstReturnOutOfReach() {
        double best = Problem.of(Sample.ofRows(returns), 0).bestMean().orElseThrow();
        Portfolio portfolio = saa.withFloor(ReturnFloor.worstReturn(best - 0.002))
                .withRadius(RadiusRule.crossValidation().withGrid(0.001, 0.003, 0.01))
                .optimize(returns);
        assertThat(portfolio.radiusExplanation()).endsWith("from 0.1% to 0.1%");
    }

    @Test
    void crossValidationTakesARiskOfZeroOnlyIfItHoldsOutOfSample() {
        Optimizer l1 = saa.withNorm(Norm.L1)
                .withFloor(ReturnFloor.none())
                .withRadius(RadiusRule.crossValidation().withGrid(0, 10));
        double[][] withDeposit = Synthetic.rows(60, 4, 1);
        Arrays.stream(withDeposit).forEach(period -> period[0] = 0.002);
        assertThat(l1.optimize(withDeposit).problem().radius()).isZero();

        Optimizer leveraged = l1.withMandate(Mandate.none().withMaxShort(5));
        double[][] wide = Synthetic.rows(40, 300, 1);
        assertThat(leveraged.withRadius(0).optimize(wide).sampleRisk()).isLessThan(1e-10);
        assertThat(leveraged.optimize(wide).problem().radius()).isEqualTo(10);
    }

    @Test
    void theDrawsStopAtTheTimeLimit() {
        Portfolio portfolio = saa.withRadius(RadiusRule.rwpi().withDraws(1_000_000))
                .withSettings(Settings.defaults().withTimeLimit(Duration.ZERO))
                .optimize(returns);
        assertThat(portfolio.radiusExplanation()).endsWith("from 1000 draws");
    }

    @Test
    void constantReturnsHaveARadiusOfZero() {
        double[][] constant = new double[7][];
        Arrays.fill(constant, new double[] {0.01, 0.003});
        assertThat(Optimizer.defaults().optimize(constant).problem().radius()).isZero();
    }

    @Test
    void saysWhenThePapersObjectiveUnderstatesTheWorstCase() {
        double[][] skewed = Synthetic.rightSkewedRows(120, 12, 1);
        Portfolio paper = saa.withRadius(0.01).withModel(Model.PAPER).optimize(skewed);
        Portfolio exact = saa.withRadius(0.01).optimize(skewed);
        assertThat(paper.warnings()).singleElement().asString().contains("true worst case");
        assertThat(exact.warnings()).isEmpty();
        assertThat(exact.solution().objective())
                .isStrictlyBetween(
                        paper.solution().objective(), paper.solution().worstCase());
    }

    @Test
    void bothRadiusRulesScaleWithTheData() {
        double[][] daily = Arrays.stream(returns)
                .map(row -> Arrays.stream(row).map(r -> r / 4).toArray())
                .toArray(double[][]::new);
        for (RadiusRule rule : List.of(RadiusRule.rwpi(), RadiusRule.crossValidation())) {
            Optimizer optimizer = Optimizer.defaults().withRadius(rule);
            assertThat(4 * optimizer.optimize(daily).problem().radius())
                    .isCloseTo(optimizer.optimize(returns).problem().radius(), withinPercentage(1e-6));
        }
    }

    @Test
    void crossValidationPicksTheLeastHeldOutSemiDeviation() {
        double[] grid = {0, 0.004, 0.012, 0.02};
        double[] scores = new double[grid.length];
        for (int fold = 0; fold < 3; fold++) {
            int heldOut = fold;
            double[][] training = IntStream.range(0, 120)
                    .filter(t -> t / 40 != heldOut)
                    .mapToObj(t -> returns[t])
                    .toArray(double[][]::new);
            Sample test = Sample.ofRows(Arrays.copyOfRange(returns, 40 * fold, 40 * fold + 40));
            for (int candidate = 0; candidate < grid.length; candidate++) {
                double[] weights = Optimizer.defaults()
                        .withRadius(grid[candidate])
                        .optimize(training)
                        .solution()
                        .weights();
                scores[candidate] += Certificate.of(Problem.of(test, 0), weights, new double[40])
                        .objective();
            }
        }
        int best = IntStream.range(0, grid.length)
                .boxed()
                .min(Comparator.comparingDouble(c -> scores[c]))
                .orElseThrow();
        RadiusRule rule = RadiusRule.crossValidation().withFolds(3).withGrid(grid);
        assertThat(Optimizer.defaults()
                        .withRadius(rule)
                        .optimize(returns)
                        .problem()
                        .radius())
                .isEqualTo(grid[best]);
    }

    @Test
    void aTimeLimitStillGivesAFeasiblePortfolio() {
        Portfolio hurried = Optimizer.defaults()
                .withSettings(Settings.defaults().withTimeLimit(Duration.ZERO))
                .optimize(returns);
        assertThat(hurried.weights()).isNotEmpty();
        assertThat(hurried.warnings()).anyMatch(warning -> warning.contains("stopped short"));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void aFrontierSpansBothEndsAndMatchesColdSolves(Model model) {
        Optimizer capped = saa.withRadius(0.005).withMaxWeight(0.3).withModel(model);
        ReturnTable table = ReturnTable.of(Synthetic.rightSkewedRows(120, 30, 2));
        List<Portfolio> frontier = capped.frontier(table, 9);

        assertThat(frontier).hasSize(9);
        assertThat(frontier.get(0).weights()).isEqualTo(capped.optimize(table).weights());
        assertThat(frontier.get(8).problem().returnFloor())
                .isEqualTo(frontier.get(8).problem().bestMean());
        for (Portfolio point : frontier) {
            assertThat(point.solution().status()).isEqualTo(Status.OPTIMAL);
            assertThat(point.weights().values()).allMatch(weight -> weight <= 0.3);
            assertThat(point.solution().objective())
                    .isCloseTo(PpdSsn.tuned().solve(point.problem()).objective(), withinPercentage(1e-6));
        }
    }

    @Test
    void autoHandsOverToTheInteriorPointMethodWhenThePivotsRunOutOfWork() {
        Problem problem = Problem.of(Sample.ofRows(Synthetic.rows(100, 200, 3)), 0.001);
        Solution patient = Auto.solver().solve(problem);
        Solution handedOver = Auto.withPatience(0).solve(problem);
        assertThat(patient.iterations())
                .isEqualTo(Simplex.solver().solve(problem).iterations());
        assertThat(handedOver.weights())
                .isEqualTo(Interior.solver().solve(problem).weights());
        assertThat(handedOver.status()).isEqualTo(Status.OPTIMAL);
        assertThat(handedOver.objective()).isCloseTo(patient.objective(), withinPercentage(1e-6));
    }

    @Test
    void theSimplexWarmStartsAcrossRadiusFloorAndWindow() {
        double[][] rows = Synthetic.rows(301, 120, 4);
        Problem first = Problem.of(Sample.ofRows(Arrays.copyOfRange(rows, 0, 300)), 0.001)
                .withReturnFloor(0.006);
        WarmStart start = Simplex.solver().solve(first).warmStart();
        Problem slid = Problem.of(Sample.ofRows(Arrays.copyOfRange(rows, 1, 301)), 0.001)
                .withReturnFloor(0.006);

        assertThat(Simplex.solver()
                        .solve(first, Settings.defaults().withWarmStart(start))
                        .iterations())
                .isZero();
        Map.of(first.withRadius(0.0012), start, first.withReturnFloor(0.0061), start, slid, start.slide(1))
                .forEach((problem, warmStart) -> {
                    Solution warm =
                            Simplex.solver().solve(problem, Settings.defaults().withWarmStart(warmStart));
                    assertThat(warm.status()).isEqualTo(Status.OPTIMAL);
                    assertThat(warm.iterations())
                            .isLessThan(Simplex.solver().solve(problem).iterations() / 2);
                });
    }
}
