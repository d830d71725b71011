package io.semidev.pages;

import io.semidev.portfolio.PositionEvent;
import io.semidev.portfolio.TrackRecord;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The tables of a backtest that people read. */
record BacktestTables(BacktestReport report) {

    /** The paper's five criteria in its units: percent, and percent squared for the variance. */
    static final List<Map.Entry<String, ToDoubleFunction<TrackRecord>>> PAPER_CRITERIA = List.of(
            Map.entry("mean %", record -> 100 * record.mean()),
            Map.entry("variance", record -> 1e4 * record.variance()),
            Map.entry("Sharpe", TrackRecord::sharpe),
            Map.entry("turnover", TrackRecord::turnover),
            Map.entry("CVaR %", record -> 100 * record.cvar()));

    static final String LEGEND = "Figures are per period, and the variance is in percent squared. Each p tests the"
            + " difference in Sharpe ratio by a block bootstrap; above 0.05 it may well be noise.";

    private static final int SHOWN_EVENTS = 12;

    record Part(String heading, Table table, String legend) {}

    /** Those that the calendar allows. */
    List<Part> all() {
        List<Part> parts = new ArrayList<>();
        OptionalDouble perYear = report.result.calendar().periodsPerYear();
        if (perYear.isPresent()) {
            String legend = "Figures are per year of " + Numbers.significant(perYear.getAsDouble(), 6)
                    + " periods, after costs. The return is compounded, and the ratios are over a riskless rate of "
                    + Numbers.significant(100 * report.result.riskFree() * perYear.getAsDouble(), 4) + "% a year.";
            parts.add(new Part("Per year", perYear(), legend));
        }
        String rateless = report.result.riskFree() == 0 ? "" : " This Sharpe ratio has no riskless rate.";
        parts.add(new Part("Per period", perPeriod(), LEGEND + rateless));
        if (report.isDated()) {
            String legend =
                    "The return over each calendar year's test periods; the first and the last year may be partial.";
            parts.add(new Part("Calendar years", byYear(earned -> Numbers.percent(earned, 2)), legend));
        }
        int events = report.strategies.stream()
                .mapToInt(track -> track.decisions().events().size())
                .sum();
        if (events > 0) {
            parts.add(new Part(
                    "Gaps and exits",
                    events(SHOWN_EVENTS, share -> Numbers.percent(share, 2)),
                    "A held asset was carried across a gap, or became cash at its last price or after its delisting return."
                            + (events > SHOWN_EVENTS
                                    ? " These are the " + SHOWN_EVENTS + " weightiest of " + events
                                            + "; events.csv and the JSON have all."
                                    : "")));
        }
        return parts;
    }

    /** In order of time. Where not all fit, exits come before gaps, and then those that moved the most money. */
    Table events(int most, DoubleFunction<String> format) {
        record Line(String strategy, PositionEvent event) {}
        Map<String, Integer> order = new HashMap<>();
        report.result.periodLabels().forEach(label -> order.putIfAbsent(label, order.size()));
        List<Line> lines = report.strategies.stream()
                .flatMap(track -> track.decisions().events().stream().map(event -> new Line(track.name(), event)))
                .sorted(Comparator.comparing((Line line) -> line.event.kind() == PositionEvent.Kind.GAP)
                        .thenComparingDouble(line -> -Math.abs(line.event.weight())
                                * (line.event.kind() == PositionEvent.Kind.GAP ? Math.abs(line.event.move()) : 1)))
                .limit(most)
                .sorted(Comparator.comparingInt(line -> order.getOrDefault(line.event.booked(), 0)))
                .toList();
        return new TableBuilder<Line>()
                .text("strategy", Line::strategy)
                .text("asset", line -> line.event.asset())
                .text("event", line -> Remarks.label(line.event.kind()))
                .text("last priced", line -> line.event.lastPriced())
                .text("booked", line -> line.event.booked())
                .number("weight", line -> format.apply(line.event.weight()))
                .number("move", line -> format.apply(line.event.move()))
                .of(lines);
    }

    private Table perYear() {
        return new TableBuilder<Track>()
                .text("strategy", Track::label)
                .percent("return", 2, track -> track.annual().compoundReturn())
                .percent("volatility", 2, track -> track.annual().volatility())
                .fixed("Sharpe", 2, track -> track.annual().sharpe())
                .fixed("Sortino", 2, track -> track.annual().sortino())
                .percent("turnover", 0, track -> track.annual().turnover())
                .percent(
                        "tracking error",
                        2,
                        track -> track.ofStrategy(track.annual().trackingError()))
                .fixed("information ratio", 2, track -> track.annual().informationRatio())
                .of(report.withBenchmark())
                .withoutEmptyColumns();
    }

    /** The figures against a benchmark are here only if there are no yearly ones. */
    Table perPeriod() {
        TableBuilder<Track> columns = new TableBuilder<Track>().text("strategy", Track::label);
        PAPER_CRITERIA.forEach(criterion -> columns.fixed(
                criterion.getKey(), 4, track -> criterion.getValue().applyAsDouble(track.record())));
        columns.fixed("max drawdown %", 2, track -> 100 * track.record().maxDrawdown())
                .fixed("final wealth", 4, track -> track.record().finalWealth());
        if (report.result.calendar().periodsPerYear().isEmpty()) {
            columns.fixed(
                            "tracking error %",
                            4, track -> track.ofStrategy(100 * track.record().trackingError()))
                    .fixed("information ratio", 4, track -> track.record().informationRatio());
        }
        Track.BASELINES.forEach(
                baseline -> columns.fixed("p vs " + baseline.label(), 3, track -> track.pValue(baseline)));
        return columns.of(report.withBenchmark()).withoutEmptyColumns();
    }

    Table byYear(DoubleFunction<String> format) {
        Map<Integer, Long> periods = report.result.calendar().dates().stream()
                .skip(report.result.window())
                .collect(Collectors.groupingBy(LocalDate::getYear, TreeMap::new, Collectors.counting()));
        TableBuilder<Integer> columns = new TableBuilder<Integer>()
                .number("year", String::valueOf)
                .number("periods", year -> String.valueOf(periods.get(year)));
        for (Track track : report.withBenchmark()) {
            Map<Integer, Double> earned = track.record().returnsByYear();
            columns.number(track.label(), year -> format.apply(earned.getOrDefault(year, Double.NaN)));
        }
        return columns.of(periods.keySet());
    }
}
