package io.semidev.pages;

import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.StrategyResult;
import io.semidev.portfolio.TrackRecord;
import io.semidev.portfolio.calendar.AnnualFigures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of a backtest's tables: a strategy, or the benchmark.
 *
 * @param pValues of the difference in Sharpe ratio, by the name of the strategy compared with
 */
record Track(String name, TrackRecord record, Map<String, Double> pValues) {
    /** The strategies that the others are tested against. */
    static final List<Strategy> BASELINES = List.of(Strategy.EQUAL, Strategy.SAA);

    /** The paper's five criteria and two more, by their names in JSON and CSV. */
    Map<String, Double> criteria() {
        Map<String, Double> criteria = new LinkedHashMap<>();
        criteria.put("mean", record.mean());
        criteria.put("variance", record.variance());
        criteria.put("sharpe", record.sharpe());
        criteria.put("turnover", record.turnover());
        criteria.put("cvar", record.cvar());
        criteria.put("maxDrawdown", record.maxDrawdown());
        criteria.put("finalWealth", record.finalWealth());
        return criteria;
    }

    /** NaN where there was no test. */
    double pValue(Strategy baseline) {
        return pValues.getOrDefault(baseline.label(), Double.NaN);
    }

    /** A benchmark can be named like a strategy. */
    String label() {
        return record instanceof StrategyResult ? name : name + " (benchmark)";
    }

    /** Not for the benchmark. */
    StrategyResult decisions() {
        return (StrategyResult) record;
    }

    /** Only where the periods per year are known. */
    AnnualFigures annual() {
        return record.annual().orElseThrow();
    }

    /** A benchmark has no figures against itself. */
    double ofStrategy(double figure) {
        return record instanceof StrategyResult ? figure : Double.NaN;
    }
}
