package io.semidev.pages;

import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Strategy;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.HtmlPage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A backtest as a page of tables and charts. */
final class BacktestPage {
    /** Wealth that spans more than this factor is drawn on a logarithmic axis, or its early years would be flat. */
    private static final double WIDE_RANGE = 30;

    /** Grey. */
    private static final int BENCHMARK_COLOUR = 8;

    private final BacktestView view;

    BacktestPage(BacktestView view) {
        this.view = view;
    }

    String toHtml() {
        HtmlPage page = new HtmlPage("Backtest of " + view.source);
        page.paragraph(view.scope() + ".");
        page.facts(assumptions());
        view.remarks.sentences().forEach(page::warning);
        for (BacktestTables.Part part : new BacktestTables(view).all()) {
            page.section(part.heading(), part.legend());
            page.table(part.table());
        }
        page.section(
                "Cumulative wealth",
                "What 1 invested before the first test period has become, after costs. Where lines coincide, their marks show them all.");
        page.chart(wealthChart());
        page.section("Drawdown", "The loss from the highest wealth so far.");
        page.chart(lines("drawdown (%)", -100, track -> track.record().drawdowns(), view.withBenchmark(), false));
        List<Track> robust = view.strategies.stream()
                .filter(track -> Arrays.stream(track.decisions().radii()).anyMatch(radius -> radius > 0))
                .toList();
        if (!robust.isEmpty()) {
            page.section("Radius", "The Wasserstein radius that each window chose.");
            page.chart(lines("radius (%)", 100, track -> track.decisions().radii(), robust, false));
        }
        WeightsChart charts = new WeightsChart(
                view.result.assetNames(),
                view.strategies.stream().map(this::weights).toList());
        for (Track track : view.strategies) {
            page.section("Weights: " + track.name(), "At the start of each test period.");
            page.chart(charts.of(view.result.periodLabels(), "period", weights(track)));
        }
        return page.toHtml();
    }

    private List<double[]> weights(Track track) {
        return IntStream.range(0, view.result.testPeriods())
                .mapToObj(track.decisions()::weights)
                .toList();
    }

    private Map<String, String> assumptions() {
        BacktestResult result = view.result;
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("rebalancing", result.rebalancing());
        facts.put(
                "trading cost",
                result.cost() == 0
                        ? "none"
                        : Assumptions.percent(result.cost()) + " of each purchase and sale"
                                + (result.optimizer().mandate().holdings().isPresent() ? "" : " after the first"));
        if (result.optimizer().mandate().maxShort() > 0) {
            facts.put(
                    "borrowing cost",
                    result.borrowCost() == 0
                            ? "none"
                            : Assumptions.percent(result.borrowCost()) + " of the short positions in each period");
        }
        facts.putAll(Assumptions.of(result.optimizer()));
        if (result.strategies().containsKey(Strategy.EQUAL)) {
            facts.put("equal", "pays the costs, but ignores the floor and the limits");
        }
        return facts;
    }

    Chart wealthChart() {
        DoubleSummaryStatistics range = view.withBenchmark().stream()
                .flatMapToDouble(track -> Arrays.stream(track.record().wealth()))
                .summaryStatistics();
        return lines(
                "wealth",
                1,
                track -> track.record().wealth(),
                view.withBenchmark(),
                range.getMin() > 0 && range.getMax() > WIDE_RANGE * range.getMin());
    }

    private Chart lines(
            String title, double scale, Function<Track, double[]> values, List<Track> tracks, boolean logarithmic) {
        Chart chart = Chart.overLabels(view.result.periodLabels(), "period", title);
        if (logarithmic) {
            chart.logY();
        }
        List<String> strategies = view.strategies.stream().map(Track::label).toList();
        for (int line = 0; line < tracks.size(); line++) {
            Track track = tracks.get(line);
            int colour = strategies.indexOf(track.label());
            chart.lineAmong(
                    line,
                    tracks.size(),
                    track.label(),
                    colour < 0 ? BENCHMARK_COLOUR : colour,
                    Arrays.stream(values.apply(track))
                            .mapToObj(value -> scale * value)
                            .toList());
        }
        return chart;
    }
}
