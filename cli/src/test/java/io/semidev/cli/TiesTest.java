package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.semidev.core.Constraints;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Status;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.ReturnFloor;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Of the portfolios that tie in a flat model, the answer is the one with the least risk in the sample. */
class TiesTest {
    private static final int PERIODS = 14;
    private static final int ASSETS = 7;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "ppdssn", "glop"})
    void everySolverGivesTheTieThatAnotherProgramFound(String solver) throws IOException {
        Path shared = Invocation.sharedData().getParent();
        List<String> rows = Files.readAllLines(shared.resolve("expected/ties.csv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            String[] arguments = cells[0].split(" ", 2);
            JsonNode answer = Invocation.of(
                            "solve", shared.resolve(arguments[0]), arguments[1], "--format json --solver " + solver)
                    .succeeded()
                    .json();
            assertThat(answer.get("status").asText()).isEqualTo("optimal");
            assertThat(answer.get("objective").asDouble())
                    .as(row)
                    .isCloseTo(Double.parseDouble(cells[1]), withinPercentage(1e-6));
            assertThat(answer.get("sampleRisk").asDouble())
                    .as(row)
                    .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(1e-3));
        }
    }

    /** Mixes the two models and norms with shorts, a bound, a worst-case floor and a penalty on investing cash. */
    @Test
    void noPortfolioOfTheSameObjectiveHasLessSampleRisk() {
        int restricted = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] returns = new double[PERIODS][ASSETS];
            for (double[] period : returns) {
                Arrays.setAll(period, asset -> 0.01 + 0.03 * random.nextGaussian());
            }
            boolean l1 = random.nextInt(3) == 0;
            Mandate mandate = Mandate.none().withMaxShort(random.nextBoolean() ? 0.4 : 0);
            mandate = l1 || random.nextBoolean() ? mandate.withLimit("A1 >= 25%") : mandate;
            mandate = random.nextInt(3) > 0
                    ? mandate
                    : mandate.withHoldings(Holdings.of(Map.of("A2", 0.1, "CASH", 0.9)))
                            .withTradePenalty(0.002);
            double radius = (l1 ? 4 : 1) * random.nextDouble(0.012, 0.03);
            Optimizer optimizer = Optimizer.defaults()
                    .withAccepted("holdings-sold")
                    .withModel(random.nextBoolean() ? Model.EXACT : Model.PAPER)
                    .withNorm(l1 ? Norm.L1 : Norm.MAX)
                    .withFloor(random.nextBoolean() ? ReturnFloor.none() : ReturnFloor.worstReturn(-0.03))
                    .withMandate(mandate);
            Portfolio portfolio = optimizer.withRadius(radius).optimize(returns);

            assertThat(portfolio.solution().status()).isEqualTo(Status.OPTIMAL);
            assertThat(portfolio.sampleRisk())
                    .as("seed %d", seed)
                    .isCloseTo(leastSampleRisk(portfolio), withinPercentage(1e-2));
            restricted += portfolio.isFlat()
                            && portfolio.sampleRisk()
                                    > 1.001
                                            * optimizer
                                                    .withRadius(0)
                                                    .optimize(returns)
                                                    .sampleRisk()
                    ? 1
                    : 0;
        }
        assertThat(restricted)
                .as("flat models whose answer is not the SAA portfolio")
                .isGreaterThan(20);
    }

    /** The whole LP of the model by ojAlgo, with its objective held at the optimum. No floor of this test binds. */
    private static double leastSampleRisk(Portfolio portfolio) {
        Problem problem = portfolio.problem();
        Constraints constraints = problem.constraints();
        ExpressionsBasedModel lp = new ExpressionsBasedModel();
        Variable shift = lp.addVariable().lower(0);
        Expression sum = lp.addExpression().level(1);
        Expression shorts = lp.addExpression().upper(constraints.maxShort());
        Expression gross = lp.addExpression().lower(0).set(shift, 1);
        Expression[] deviations = new Expression[3 * PERIODS];
        Arrays.setAll(deviations, row -> lp.addExpression().upper(0));
        double most = portfolio.solution().objective() * (1 + 1e-10) - 0.9 * constraints.tradePenalty();
        Expression[] terms = {
            lp.addExpression().upper(most).set(shift, 1),
            lp.addExpression().upper(most).set(shift, 1)
        };
        for (int asset = 0; asset < ASSETS; asset++) {
            Variable weight = lp.addVariable().lower(constraints.lowerBound(asset));
            Variable sold = lp.addVariable().lower(0);
            Variable traded = lp.addVariable().lower(0);
            sum.set(weight, 1);
            shorts.set(sold, 1);
            lp.addExpression().lower(0).set(weight, 1).set(sold, 1);
            lp.addExpression().lower(constraints.holding(asset)).set(traded, 1).set(weight, 1);
            lp.addExpression().lower(-constraints.holding(asset)).set(traded, 1).set(weight, -1);
            Expression size = problem.norm() == Norm.MAX
                    ? gross
                    : lp.addExpression().lower(0).set(shift, 1);
            size.set(weight, -problem.radius()).set(sold, -2 * problem.radius());
            for (Expression term : terms) {
                term.set(traded, constraints.tradePenalty());
            }
            for (int row = 0; row < deviations.length; row++) {
                deviations[row].set(
                        weight, (row / PERIODS == 1 ? -1 : 1) * problem.sample().deviation(row % PERIODS, asset));
            }
        }
        for (int row = 0; row < deviations.length; row++) {
            Variable hinge = lp.addVariable().lower(0);
            deviations[row].set(hinge, -1);
            if (row / PERIODS == 2) {
                hinge.weight(1.0 / PERIODS);
            } else {
                deviations[row].set(shift, -1);
                terms[row / PERIODS].set(hinge, row < PERIODS || problem.model() == Model.EXACT ? 1.0 / PERIODS : 0);
            }
        }
        return lp.minimise().getValue();
    }
}
