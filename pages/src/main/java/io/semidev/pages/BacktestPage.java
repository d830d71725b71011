package io.semidev.pages;

import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.HtmlPage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A backtest as a page of tables and charts. */
record BacktestPage(BacktestReport report) {
    /** Wealth that spans more than this factor is drawn on a logarithmic axis, or its early years would be flat. */
    private static final double WIDE_RANGE = 30;

    /** Grey. */
    private static final int BENCHMARK_COLOUR = 8;

    /** Summing by group matches names, so a long test is drawn from some of its periods. */
    private static final int MOST_GROUP_POINTS = 250;

    private static final int MOST_CLASSIFICATIONS = 3;

    String toHtml() {
        HtmlPage page = new HtmlPage("Backtest of " + report.source);
        page.paragraph(report.scope() + ".");
        List<BacktestTables.Part> parts = new BacktestTables(report).all();
        add(parts.get(0), page);
        report.remarks.sentences().forEach(page::warning);
        page.section(
                "Cumulative wealth",
                "What 1 invested before the first test period has become, after costs. Where lines coincide, their marks show them all.");
        page.chart(wealthChart());
        report.benchmark.ifPresent(benchmark -> {
            page.section("Active return", "How far each strategy's wealth is ahead of " + benchmark.name() + "'s.");
            double[] index = benchmark.record().wealth();
            page.chart(lines(
                    "active return (%)",
                    100, report.strategies, track -> {
                        double[] wealth = track.record().wealth();
                        Arrays.setAll(wealth, period -> wealth[period] / index[period] - 1);
                        return wealth;
                    }));
        });
        page.section("Drawdown", "The loss from the highest wealth so far.");
        page.chart(lines(
                "drawdown (%)",
                -100, report.withBenchmark(), track -> track.record().drawdowns()));
        addExposures(page);
        addTrading(page);
        List<Track> robust = report.strategies.stream()
                .filter(track -> Arrays.stream(track.decisions().radii()).anyMatch(radius -> radius > 0))
                .toList();
        if (!robust.isEmpty()) {
            page.section("Radius", "The Wasserstein radius that each window chose.");
            page.chart(
                    lines("radius (%)", 100, robust, track -> track.decisions().radii()));
        }
        WeightsChart charts = new WeightsChart(
                report.result.assetNames(),
                report.strategies.stream().map(this::weights).toList());
        for (Track track : report.strategies) {
            page.section("Weights: " + track.name(), "At the start of each test period.");
            page.chart(charts.of(report.result.periodLabels(), "period", weights(track)));
        }
        parts.stream().skip(1).forEach(part -> add(part, page));
        page.section("Assumptions", "What the strategies were told, and what they paid.");
        page.facts(Assumptions.of(report.result));
        return page.toHtml();
    }

    private static void add(BacktestTables.Part part, HtmlPage page) {
        page.section(part.heading(), part.legend());
        page.table(part.table());
    }

    private void addExposures(HtmlPage page) {
        Mandate mandate = report.result.optimizer().mandate();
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
        addGroups(report.strategies.get(0), page);
    }

    private Chart exposure(String title, ToDoubleFunction<DoubleStream> measure) {
        int positions = report.result.assetNames().size()
                - (report.result.optimizer().mandate().cashRate().isPresent() ? 1 : 0);
        return lines(title, 100, report.strategies, track -> weights(track).stream()
                .mapToDouble(held -> measure.applyAsDouble(Arrays.stream(held, 0, positions)))
                .toArray());
    }

    /** Of the first strategy alone, or the page would have a chart for each strategy and classification. */
    private void addGroups(Track track, HtmlPage page) {
        BacktestResult result = report.result;
        int stride = 1 + result.testPeriods() / MOST_GROUP_POINTS;
        List<String> labels = new ArrayList<>();
        List<Map<String, Map<String, Double>>> exposures = new ArrayList<>();
        for (int period = 0; period < result.testPeriods(); period += stride) {
            double[] weights = track.decisions().weights(period);
            Map<String, Double> held = IntStream.range(0, weights.length)
                    .filter(asset -> weights[asset] != 0)
                    .boxed()
                    .collect(Collectors.toMap(result.assetNames()::get, asset -> weights[asset]));
            labels.add(result.periodLabels().get(period));
            exposures.add(result.groups(period).exposures(held));
        }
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
            page.chart(new WeightsChart(groups, List.of(weights)).of(labels, "period", weights));
        });
    }

    private void addTrading(HtmlPage page) {
        page.section("Turnover", "The purchases and sales so far, each as a share of the wealth at the time.");
        page.chart(lines(
                "turnover (%)",
                100, report.strategies, track -> running(track.record().trades())));
        boolean pays = report.strategies.stream()
                .anyMatch(track -> Arrays.stream(track.decisions().fees()).sum() > 0);
        page.section(
                "Costs paid",
                pays
                        ? "The fees for trading and borrowing so far, each as a share of the wealth at the time."
                        : "None was charged.");
        if (pays) {
            page.chart(lines(
                    "costs (%)",
                    100, report.strategies, track -> running(track.decisions().fees())));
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
        return IntStream.range(0, report.result.testPeriods())
                .mapToObj(track.decisions()::weights)
                .toList();
    }

    Chart wealthChart() {
        DoubleSummaryStatistics range = report.withBenchmark().stream()
                .flatMapToDouble(track -> Arrays.stream(track.record().wealth()))
                .summaryStatistics();
        Chart chart = lines(
                "wealth", 1, report.withBenchmark(), track -> track.record().wealth());
        if (range.getMin() > 0 && range.getMax() > WIDE_RANGE * range.getMin()) {
            chart.logY();
        }
        return chart;
    }

    private Chart lines(String title, double scale, List<Track> tracks, Function<Track, double[]> values) {
        Chart chart = Chart.overLabels(report.result.periodLabels(), "period", title);

        List<String> strategies = report.strategies.stream().map(Track::label).toList();
        for (int line = 0; line < tracks.size(); line++) {
            Track track = tracks.get(line);
            int colour = strategies.indexOf(track.label());
            List<Double> scaled = Arrays.stream(values.apply(track))
                    .mapToObj(value -> scale * value)
                    .toList();
            chart.lineAmong(line, tracks.size(), track.label(), colour < 0 ? BENCHMARK_COLOUR : colour, scaled);
        }
        return chart;
    }
}
