package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.portfolio.orders.Order;
import io.semidev.portfolio.orders.OrderList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a portfolio says beyond its weights. */
class PortfolioTest {
    private static final Map<String, Double> PRICES =
            Map.of("A1", 31.0, "a2", 170.0, "A3", 12.5, "A4", 88.0, "OLD", 4.0);

    private final double[][] rows = Synthetic.rightSkewedRows(80, 4, 3);
    private final Optimizer optimizer =
            Optimizer.defaults().withModel(Model.PAPER).withRadius(0.004).withFloor(ReturnFloor.none());

    /** From the definition, for weights of any sum. */
    private double risk(double[] weights, Model model, Norm norm) {
        double[] returns = Arrays.stream(rows)
                .mapToDouble(row -> IntStream.range(0, 4)
                        .mapToDouble(asset -> weights[asset] * row[asset])
                        .sum())
                .toArray();
        double mean = Arrays.stream(returns).average().orElseThrow();
        double shift = 0.004
                * (norm == Norm.MAX
                        ? Arrays.stream(weights).sum()
                        : Arrays.stream(weights).max().orElseThrow());
        return IntStream.of(1, model == Model.EXACT ? -1 : 1)
                .mapToDouble(sign -> shift
                        + Arrays.stream(returns)
                                .map(value -> Math.max(0, sign * (mean - value) - shift))
                                .average()
                                .orElseThrow())
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"PAPER, MAX", "EXACT, MAX", "PAPER, L1", "EXACT, L1"})
    void contributionsAreWeightsTimesSlopesAndSumToTheRisk(Model model, Norm norm) {
        Optimizer chosen = optimizer.withModel(model).withNorm(norm);
        for (Portfolio optimum : List.of(
                chosen.optimize(rows),
                chosen.withMaxWeight(0.3).optimize(rows),
                chosen.withRadius(0.5).optimize(rows))) {
            assertThat(optimum.riskContributions().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum())
                    .isCloseTo(optimum.solution().risk(), withinPercentage(1e-7));
        }
        Portfolio pinned = chosen.withMandate(Mandate.none()
                        .withLimit("A1 = 10%")
                        .withLimit("A2 = 20%")
                        .withLimit("A3 = 30%"))
                .optimize(rows);
        double[] weights = pinned.solution().weights();
        for (int asset = 0; asset < 4; asset++) {
            double[] more = weights.clone();
            more[asset] *= 1 + 1e-7;
            assertThat(pinned.riskContributions().get("A" + (asset + 1)))
                    .isCloseTo((risk(more, model, norm) - risk(weights, model, norm)) / 1e-7, within(1e-9));
        }
        assertThat(pinned.returns()[7])
                .isCloseTo(0.1 * rows[7][0] + 0.2 * rows[7][1] + 0.3 * rows[7][2] + 0.4 * rows[7][3], within(1e-12));
    }

    @Test
    void ordersTradeFromTheSharesHeldAndNameWhatRoundingBreaks() {
        Mandate mandate = Mandate.none()
                .withPrices(PRICES)
                .withHoldings(Holdings.ofShares(Map.of("a1", 20.1, "OLD", 50.0, "Cash", 176.9)))
                .withLimit("A2 = 30%")
                .withLimit("A3 >= 10%")
                .withLimit("A1 >= 10%");
        Portfolio portfolio = optimizer
                .withAccepted("holdings-sold", "rounding-breaks-limit")
                .withMandate(mandate)
                .optimize(rows);
        OrderList list = portfolio.orders(1000);
        Map<String, Order> orders = list.orders().stream().collect(Collectors.toMap(Order::asset, order -> order));

        assertThat(portfolio.holdings()).containsOnlyKeys("A1");
        assertThat(orders).doesNotContainKeys("Cash", "a1").containsEntry("OLD", new Order("OLD", 4, 0, -50, 0, 0, 0));
        assertThat(orders.get("A1").change()).isCloseTo(orders.get("A1").shares() - 20.1, within(1e-12));
        assertThat(orders.get("A3").change())
                .isEqualTo((double) orders.get("A3").shares());
        double[] weights = IntStream.rangeClosed(1, 4)
                .mapToObj(asset -> orders.get("A" + asset))
                .mapToDouble(order -> order == null ? 0 : order.shares() * order.price() / (1000 - list.cash()))
                .toArray();
        assertThat(list.risk()).isCloseTo(risk(weights, Model.PAPER, Norm.MAX), within(1e-15));
        assertThat(list.brokenLimits()).first().satisfies(limit -> assertThat(limit.value())
                .isEqualTo(orders.get("A2").shares() * 170 / 1000.0));
        assertThat(list.warnings())
                .anyMatch(warning -> warning.contains("break A2 = 30%"))
                .noneMatch(warning -> warning.contains("are worth"));
        assertThat(portfolio.orders(2000).warnings())
                .anyMatch(warning -> warning.contains("need 1000.00 of new money"));
    }

    @Test
    void aBrokenLimitIsGivenWithItsExcess() {
        Mandate mandate = Mandate.none()
                .withGroups(Groups.none().withAttribute("esg", Map.of("A1", 50.0, "A2", 70.0, "A3", 0.0, "A4", 0.0)))
                .withLimit("A1 = 50%")
                .withLimit("A2 >= 50%")
                .withLimit("esg >= 60");
        Map<String, Double> prices = Map.of("A1", 10.0, "A2", 490.0);
        assertThatThrownBy(() -> optimizer.withMandate(mandate).optimize(rows).orders(1000, prices))
                .isInstanceOfSatisfying(InfeasibleException.class, refusal -> assertThat(refusal.conflict())
                        .contains("A2 >= 50%"));

        OrderList list = optimizer
                .withAccepted("rounding-breaks-limit")
                .withMandate(mandate)
                .optimize(rows)
                .orders(1000, prices);
        assertThat(list.orders()).extracting(Order::shares).containsExactly(50L, 1L);
        // 500 and 490 in money make an average score of 59.899, which is 60 to two digits.
        assertThat(list.warnings())
                .singleElement()
                .asString()
                .contains("A2 >= 50% by 1 percentage points, esg >= 60 by 0.101");
    }

    @Test
    void holdingsThatAreKeptAreNotTraded() {
        Mandate frozen = Mandate.none()
                .withPrices(PRICES)
                .withHoldings(Holdings.ofShares(Map.of("A1", 7.0, "A2", 3.0, "A3", 11.0)))
                .withMaxTurnover(0);
        OrderList list = optimizer.withMandate(frozen).optimize(rows).orders(7 * 31 + 3 * 170 + 11 * 12.5);
        assertThat(list.orders()).extracting(Order::change).containsExactly(0.0, 0.0, 0.0);
        assertThat(list.warnings()).isEmpty();
    }

    @Test
    void whatIsUnknownIsNotGuessed() {
        Portfolio portfolio = optimizer
                .withMaxWeight(0.25)
                .withMandate(Mandate.none().withHoldings(Holdings.of(Map.of("A1", 1.0))))
                .optimize(rows);
        OrderList list = portfolio.orders(1e5, PRICES);
        assertThat(list.orders())
                .filteredOn(order -> Double.isNaN(order.change()))
                .extracting(Order::asset)
                .containsExactly("A1");
        assertThat(list.warnings()).anyMatch(warning -> warning.contains("no number of shares for A1"));
        assertThatThrownBy(() -> portfolio.orders(1e5)).hasMessageContaining("need prices");
        assertThatThrownBy(() -> portfolio.orders(1e5, Map.of("A1", 1.0, "A2", 1.0, "A3", 1.0)))
                .hasMessageContaining("holds A4");
        assertThatThrownBy(() -> portfolio.orders(12, PRICES)).hasMessageContaining("the cheapest costs 12.50");
        assertThatThrownBy(() -> portfolio.orders(1e30, PRICES)).hasMessageContaining("too many shares");
    }

    @Test
    void exposuresSumEachClassification() {
        Groups groups = Groups.none()
                .withClassification("sector", Map.of("A", "Tech", "B", "tech", "C", "Food"))
                .withAttribute("beta", Map.of("A", 1.0));
        assertThat(groups.exposures(Map.of("a", 0.25, "B", 0.25, "C", 0.125, "D", 0.375)))
                .isEqualTo(Map.of("sector", Map.of("Tech", 0.5, "Food", 0.125)));
    }

    @Test
    void theSampleRiskAndTheVolatilityAreThoseOfTheReturnsEarned() {
        // Half of each earns 2%, -1%, 0 and 3%, which lie 1, -2, -1 and 2 points from their mean.
        Portfolio portfolio = Optimizer.defaults()
                .withRadius(0.01)
                .withFloor(ReturnFloor.none())
                .withMaxWeight(0.5)
                .optimize(new double[][] {{0.01, 0.03}, {-0.02, 0}, {0.01, -0.01}, {0.02, 0.04}});

        assertThat(portfolio.sampleRisk()).isCloseTo(0.03 / 4, within(1e-12));
        assertThat(portfolio.volatility()).isCloseTo(Math.sqrt(0.001 / 3), within(1e-12));
    }
}
