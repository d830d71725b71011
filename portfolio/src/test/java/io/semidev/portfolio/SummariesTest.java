package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.Norm;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SummariesTest {
    @Test
    void aPortfolioShowsItsStatusWeightsAndFigures() {
        // The cap leaves 30% to the second asset, which never moves; the first is the same but for a swing of 2% either
        // way.
        double[][] returns = {{0.03, 0.01}, {-0.01, 0.01}};
        Optimizer optimizer =
                Optimizer.defaults().withRadius(0).withMandate(Mandate.none().withLimit("A2 <= 30%"));

        assertThat(optimizer.optimize(returns).toString())
                .startsWith("Portfolio[optimal; A1 70%, A2 30%; risk 0.7% and mean 1% a period; radius 0%");
    }

    @Test
    void anOptimizerShowsItsChoicesAndItsMandate() {
        Mandate mandate = Mandate.none()
                .withLimit("each sector <= 20%")
                .withGroups(Groups.none().withClassification("sector", Map.of("A", "Tech")))
                .withHoldings(Holdings.ofShares(Map.of("A", 10.0, "B", 5.0)))
                .withMaxTurnover(0.3)
                .withBenchmark("SPY");

        assertThat(Optimizer.defaults())
                .hasToString(
                        "Optimizer[the least risk; radius RWPI at 95% or cross-validation in 5 folds; floor: the mean of the least risky portfolio at radius 0; exact model; max norm; solver auto; Mandate[no limits]]");
        assertThat(Optimizer.defaults()
                        .withNorm(Norm.L1)
                        .withMaxWeight(0.25)
                        .withFloor(ReturnFloor.target(0.001))
                        .withMandate(mandate)
                        .toString())
                .contains(
                        "cross-validation in 5 folds; floor: a mean of 0.1% a period; each weight at most 25%",
                        "Mandate[each sector <= 20%; groups by sector; 2 holdings; turnover at most 30%; benchmark SPY]");
    }
}
