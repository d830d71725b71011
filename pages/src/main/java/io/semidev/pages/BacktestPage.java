package io.semidev.pages;

import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.HtmlPage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A backtest as a page of tables and charts. */
final class BacktestPage {
    /** Wealth that spans more than this factor is drawn on a logarithmic axis, or its early years would be flat. */
    private static final double WIDE_RANGE = 30;

    /** Grey. */
    private static final int BENCHMARK_COLOUR = 8;

    /** Summing by group matches names, so a long test is drawn from some of its periods. */
    private static final int MOST_GROUP_POINTS = 250;

    private static final int MOST_CLASSIFICATIONS = 3;

    private final BacktestView view;

    BacktestPage(BacktestView view) {
        this.view = view;
    }

    String toHtml() {
        HtmlPage page = new HtmlPage("Backtest of " + view.source);
        page.paragraph(view.scope() + ".");
        List<BacktestTables.Part> parts = new BacktestTables(view).all();
        add(parts.get(0), page);
        view.remarks.sentences().forEach(page::warning);
        page.section(
                "Cumulative wealth",
                "What 1 invested before the first test period has become, after costs. Where lines coincide, their marks show them all.");
        page.chart(wealthChart());
        view.benchmark.ifPresent(benchmark -> {
            page.section("Active return", "How far each strategy's wealth is ahead of " + benchmark.name() + "'s.");
            double[] index = benchmark.record().wealth();
            page.chart(lines(
                    "active return (%)",
                    100,
                    track -> {
                        double[] wealth = track.record().wealth();
                        Arrays.setAll(wealth, period -> wealth[period] / index[period] - 1);
                        return wealth;
                    },
                    view.strategies,
                    false));
        });
        page.section("Drawdown", "The loss from the highest wealth so far.");
        page.chart(lines("drawdown (%)", -100, track -> track.record().drawdowns(), view.withBenchmark(), false));
        addExposures(page);
        addTrading(page);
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
        parts.stream().skip(1).forEach(part -> add(part, page));
        page.section("Assumptions", "What the strategies were told, and what they paid.");
        page.facts(assumptions());
        return page.toHtml();
    }

    private static void add(BacktestTables.Part part, HtmlPage page) {
        page.section(part.heading(), part.legend());
        page.table(part.table());
    }

    private void addExposures(HtmlPage page) {
        Mandate mandate = view.result.optimizer().mandate();
        page.section("Exposure", "At the start of each test period, without cash.");
        if (mandate.maxShort() > 0) {
            page.chart(exposure(
                    "gross exposure (%)", positions -> positions.map(Math::abs).sum()));
        }
        if (mandate.cashRate().isPresent()) {
            page.chart(exposure("net exposure (%)", DoubleStream::sum));
        }
        page.chart(exposure(
                "largest position (%)",
                positions -> positions.map(Math::abs).max().orElse(0)));
        addGroups(view.strategies.get(0), page);
    }

    private Chart exposure(String title, ToDoubleFunction<DoubleStream> measure) {
        int positions = view.result.assetNames().size()
                - (view.result.optimizer().mandate().cashRate().isPresent() ? 1 : 0);
        return lines(
                title,
                100,
                track -> weights(track).stream()
                        .mapToDouble(held -> measure.applyAsDouble(Arrays.stream(held, 0, positions)))
                        .toArray(),
                view.strategies,
                false);
    }

    /** Of the first strategy alone, or the page would have a chart for each strategy and classification. */
    private void addGroups(Track track, HtmlPage page) {
        BacktestResult result = view.result;
        int stride = 1 + result.testPeriods() / MOST_GROUP_POINTS;
        List<Integer> periods = IntStream.iterate(0, period -> period < result.testPeriods(), period -> period + stride)
                .boxed()
                .toList();
        List<Map<String, Map<String, Double>>> exposures = periods.stream()
                .map(period -> {
                    double[] weights = track.decisions().weights(period);
                    return result.groups(period)
                            .exposures(IntStream.range(0, weights.length)
                                    .filter(asset -> weights[asset] != 0)
                                    .boxed()
                                    .collect(Collectors.toMap(result.assetNames()::get, asset -> weights[asset])));
                })
                .toList();
        exposures.get(0).keySet().stream().limit(MOST_CLASSIFICATIONS).forEach(column -> {
            List<Map<String, Double>> sums = exposures.stream()
                    .map(all -> all.getOrDefault(column, Map.of()))
                    .toList();
            List<String> groups = sums.stream()
                    .flatMap(own -> own.keySet().stream())
                    .distinct()
                    .toList();
            List<double[]> weights = sums.stream()
                    .map(own -> groups.stream()
                            .mapToDouble(group -> own.getOrDefault(group, 0.0))
                            .toArray())
                    .toList();
            page.section("Exposure by " + column + ": " + track.name(), "The net weight of each group.");
            page.chart(new WeightsChart(groups, List.of(weights))
                    .of(periods.stream().map(result.periodLabels()::get).toList(), "period", weights));
        });
    }

    private void addTrading(HtmlPage page) {
        page.section("Turnover", "The purchases and sales so far, each as a share of the wealth at the time.");
        page.chart(lines("turnover (%)", 100, track -> running(track.record().trades()), view.strategies, false));
        boolean pays = view.strategies.stream()
                .anyMatch(track -> Arrays.stream(track.decisions().fees()).sum() > 0);
        page.section(
                "Costs paid",
                pays
                        ? "The fees for trading and borrowing so far, each as a share of the wealth at the time."
                        : "None was charged.");
        if (pays) {
            page.chart(
                    lines("costs (%)", 100, track -> running(track.decisions().fees()), view.strategies, false));
        }
    }

    private static double[] running(double[] amounts) {
        double[] sums = amounts.clone();
        for (int period = 1; period < sums.length; period++) {
            sums[period] += sums[period - 1];
        }
        return sums;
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
                result.cost() == 0 && result.costColumn().isEmpty()
                        ? "none"
                        : result.costColumn()
                                        .map(column -> "the asset's own " + column)
                                        .orElse(Assumptions.percent(result.cost()))
                                + " of each purchase and sale"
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
