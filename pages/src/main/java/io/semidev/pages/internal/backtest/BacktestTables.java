package io.semidev.pages.internal.backtest;

import io.semidev.portfolio.PositionEvent;
import io.semidev.portfolio.calendar.AnnualFigures;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** The tables of a backtest that people read. */
final class BacktestTables {

    static final String[] PAPER_CRITERIA = {"mean %", "variance", "Sharpe", "turnover", "CVaR %"};

    static final String LEGEND = "Figures are per period, and the variance is in percent squared. Each p tests the"
            + " difference in Sharpe ratio by a block bootstrap; above 0.05 it may well be noise.";

    private static final int SHOWN_EVENTS = 12;

    record Part(String heading, Table table, String legend) {}

    private final BacktestView view;

    BacktestTables(BacktestView view) {
        this.view = view;
    }

    /** Those that the calendar allows. */
    List<Part> all() {
        List<Part> parts = new ArrayList<>();
        OptionalDouble perYear = view.result.calendar().periodsPerYear();
        if (perYear.isPresent()) {
            parts.add(new Part(
                    "Per year",
                    perYear(),
                    "Figures are per year of " + Numbers.significant(perYear.getAsDouble(), 6)
                            + " periods, after costs. The return is compounded, and the ratios are over a riskless rate of "
                            + Numbers.significant(100 * view.result.riskFree() * perYear.getAsDouble(), 4)
                            + "% a year."));
        }
        parts.add(new Part(
                "Per period",
                perPeriod(),
                LEGEND + (view.result.riskFree() == 0 ? "" : " This Sharpe ratio has no riskless rate.")));
        if (view.isDated()) {
            parts.add(new Part(
                    "Calendar years",
                    byYear(earned -> Numbers.percent(earned, 2)),
                    "The return over each calendar year's test periods; the first and the last year may be partial."));
        }
        int events = view.strategies.stream()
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
        view.result.periodLabels().forEach(label -> order.putIfAbsent(label, order.size()));
        Table table = new Table()
                .text("strategy", "asset", "event", "last priced", "booked")
                .numbers("weight", "move");
        view.strategies.stream()
                .flatMap(track -> track.decisions().events().stream().map(event -> new Line(track.name(), event)))
                .sorted(Comparator.comparing((Line line) -> line.event.kind() == PositionEvent.Kind.GAP)
                        .thenComparingDouble(line -> -Math.abs(line.event.weight())
                                * (line.event.kind() == PositionEvent.Kind.GAP ? Math.abs(line.event.move()) : 1)))
                .limit(most)
                .sorted(Comparator.comparingInt(line -> order.getOrDefault(line.event.booked(), 0)))
                .forEach(line -> table.add(
                        line.strategy,
                        line.event.asset(),
                        kindOf(line.event),
                        line.event.lastPriced(),
                        line.event.booked(),
                        format.apply(line.event.weight()),
                        format.apply(line.event.move())));
        return table;
    }

    static String kindOf(PositionEvent event) {
        return event.kind().name().toLowerCase(Locale.ROOT);
    }

    private Table perYear() {
        Table table = new Table()
                .text("strategy")
                .numbers(
                        "return", "volatility", "Sharpe", "Sortino", "turnover", "tracking error", "information ratio");
        for (Track track : view.withBenchmark()) {
            AnnualFigures annual = track.record().annual().orElseThrow();
            table.add(
                    track.label(),
                    Numbers.percent(annual.compoundReturn(), 2),
                    Numbers.percent(annual.volatility(), 2),
                    Numbers.fixed(annual.sharpe(), 2),
                    Numbers.fixed(annual.sortino(), 2),
                    Numbers.percent(annual.turnover(), 0),
                    Numbers.percent(view.tracks(track) ? annual.trackingError() : Double.NaN, 2),
                    Numbers.fixed(annual.informationRatio(), 2));
        }
        return table.withoutEmptyColumns();
    }

    /** The figures against a benchmark are here only if there are no yearly ones. */
    Table perPeriod() {
        Table table = new Table()
                .text("strategy")
                .numbers(PAPER_CRITERIA)
                .numbers("max drawdown %", "final wealth", "tracking error %", "information ratio");
        Track.BASELINES.forEach(baseline -> table.numbers("p vs " + baseline.label()));
        for (Track track : view.withBenchmark()) {
            boolean tracking = view.tracks(track) && track.record().annual().isEmpty();
            List<String> cells = new ArrayList<>(List.of(track.label()));
            cells.addAll(track.asInThePaper());
            cells.add(Numbers.fixed(100 * track.record().maxDrawdown(), 2));
            cells.add(Numbers.fixed(track.record().finalWealth(), 4));
            cells.add(Numbers.fixed(tracking ? 100 * track.record().trackingError() : Double.NaN, 4));
            cells.add(Numbers.fixed(tracking ? track.record().informationRatio() : Double.NaN, 4));
            track.pValuesInOrder().forEach(p -> cells.add(Numbers.fixed(p, 3)));
            table.add(cells);
        }
        return table.withoutEmptyColumns();
    }

    Table byYear(DoubleFunction<String> format) {
        Table table = new Table().numbers("year", "periods");
        view.withBenchmark().forEach(track -> table.numbers(track.label()));
        List<Map<Integer, Double>> earned = view.withBenchmark().stream()
                .<Map<Integer, Double>>map(track -> track.record().returnsByYear())
                .toList();
        Map<Integer, Long> periodsByYear = view.result.calendar().dates().stream()
                .skip(view.result.window())
                .collect(Collectors.groupingBy(LocalDate::getYear, TreeMap::new, Collectors.counting()));
        periodsByYear.forEach((year, periods) -> {
            List<String> cells = new ArrayList<>(List.of(year.toString(), periods.toString()));
            earned.forEach(years -> cells.add(format.apply(years.getOrDefault(year, Double.NaN))));
            table.add(cells);
        });
        return table;
    }
}
