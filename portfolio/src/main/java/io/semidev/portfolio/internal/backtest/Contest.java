package io.semidev.portfolio.internal.backtest;

import io.semidev.core.Norm;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.allocation.RadiusChooser;
import java.util.List;
import java.util.Map;

/**
 * What the windows of a backtest need to know of it.
 *
 * @param radii the rule of each strategy that optimises
 * @param cost per unit that is traded
 * @param borrowCost per period and unit that is short
 * @param rebalancing how often, in words
 */
public record Contest(
        Choices choices,
        List<Strategy> strategies,
        Map<Strategy, RadiusChooser> radii,
        double cost,
        double borrowCost,
        String rebalancing,
        Backtest.Listener listener) {
    Norm normOf(Strategy strategy) {
        return strategy == Strategy.L1 ? Norm.L1 : choices.norm();
    }
}
