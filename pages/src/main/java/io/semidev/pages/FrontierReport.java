package io.semidev.pages;

import io.semidev.core.Problem;
import io.semidev.core.diagnostic.Printable;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.WorstCaseDistribution;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.HtmlPage;
import io.semidev.reports.render.Json;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A frontier in every format.
 *
 * @param saa the frontier of radius 0, for comparison on the page; it may be empty
 */
public record FrontierReport(
        String source, List<Portfolio> points, List<Portfolio> saa, PeriodCalendar calendar, Remarks remarks)
        implements Report {
    /** Holdings named in a table row; the rest are in the CSV. */
    private static final int NAMED_HOLDINGS = 3;

    /** Of the first point. All share its sample, its radius and its model. */
    private Problem problem() {
        return points.get(0).problem();
    }

    private List<String> assets() {
        return points.get(0).assetNames();
    }

    @Override
    public String toTerminal() {
        return Printable.of(scope()) + "\n\n" + table().toTerminal();
    }

    /** One row a point, with a column for every asset that any point holds. */
    @Override
    public String toCsv() {
        List<String> held = heldAssets();
        Table table = new Table()
                .numbers("targetReturn", "mean", "objective", "worstCase")
                .numbers(held.toArray(String[]::new));
        for (Portfolio point : points) {
            DoubleStream figures = DoubleStream.of(
                    floor(point),
                    point.solution().mean(),
                    point.solution().objective(),
                    point.solution().worstCase());
            table.add(DoubleStream.concat(figures, Arrays.stream(weights(point, held)))
                    .mapToObj(Numbers::exact)
                    .toList());
        }
        return table.toCsv();
    }

    @Override
    public String toJson() {
        List<Map<String, @Nullable Object>> listed = new ArrayList<>();
        for (Portfolio point : points) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("targetReturn", floor(point));
            fields.put("mean", point.solution().mean());
            fields.put("objective", point.solution().objective());
            fields.put("worstCase", point.solution().worstCase());
            fields.put("sampleRisk", point.sampleRisk());
            fields.put("volatility", point.volatility());
            fields.put("status", point.solution().status().label());
            fields.put("gap", point.solution().gap());
            fields.put("annual", isYearly() ? yearly(point) : null);
            fields.put("weights", point.weights());
            listed.add(fields);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", Remarks.label(problem().model()));
        json.put("radius", problem().radius());
        json.put("periodsPerYear", Json.plain(calendar.periodsPerYear().orElse(Double.NaN)));
        json.put("points", listed);
        remarks.addTo(json);
        return Json.pretty(json);
    }

    @Override
    public Map<String, String> files() {
        return Map.of("frontier.csv", toCsv(), "frontier.html", toHtml());
    }

    private String scope() {
        return source + ": the " + Remarks.label(problem().model()) + " model at a radius of "
                + Numbers.percent(problem().radius(), 4) + ", per period" + (isYearly() ? " unless yearly" : "");
    }

    private Table table() {
        return new TableBuilder<Portfolio>()
                .percent("target return", 4, FrontierReport::floor)
                .percent("objective", 4, point -> point.solution().objective())
                .percent("worst case", 4, point -> point.solution().worstCase())
                .percent("yearly mean", 2, point -> yearly(point).getOrDefault("mean", Double.NaN))
                .percent("yearly volatility", 2, point -> yearly(point).getOrDefault("volatility", Double.NaN))
                .text("status", point -> point.solution().status().label())
                .fixed("held", 0, point -> point.weights().size())
                .text("largest holdings", point -> point.weights().entrySet().stream()
                        .limit(NAMED_HOLDINGS)
                        .map(held -> held.getKey() + " " + Numbers.percent(held.getValue(), 0))
                        .collect(Collectors.joining(", ")))
                .of(points)
                .withoutEmptyColumns();
    }

    private boolean isYearly() {
        return calendar.periodsPerYear().isPresent();
    }

    /** The sample's mean times the periods in a year, and its standard deviation times their root. Empty if those are unknown. */
    private Map<String, Double> yearly(Portfolio point) {
        Map<String, Double> figures = new LinkedHashMap<>();
        if (isYearly()) {
            figures.put("mean", calendar.perYear(point.solution().mean()));
            figures.put("volatility", point.volatility() * Math.sqrt(calendar.perYear(1)));
        }
        return figures;
    }

    private Map<String, String> assumptions() {
        Map<String, String> facts = Assumptions.of(points.get(0).optimizer());
        facts.put("floor", "each point's target return");
        facts.put("rebalancing", "the figures are those of the sample, with the weights restored in every period");
        facts.put("trading cost", "none");
        calendar.periodsPerYear()
                .ifPresent(periods -> facts.put("a year", Numbers.significant(periods, 6) + " periods"));
        return facts;
    }

    private String toHtml() {
        HtmlPage page = new HtmlPage("Robust frontier of " + source);
        page.paragraph(scope() + ".");

        remarks.sentences().forEach(page::warning);
        page.section(
                "Worst-case risk against return",
                "Risk is the true worst-case lower semi-deviation within the radius, for all three series. The SAA"
                        + " portfolios were chosen with radius 0. Click a name to hide it and zoom in on the rest."
                        + (isYearly()
                                ? " Risk is scaled to a year as a volatility is, by the root of the periods."
                                : ""));
        String unit = isYearly() ? " (% a year)" : " (% per period)";
        Chart chart = Chart.ofPoints("worst-case risk" + unit, false, "mean return" + unit, false);
        chart.dots(
                "single assets",
                8,
                IntStream.range(0, assets().size()).mapToObj(this::alone).toList());
        chart.broadLine("SAA frontier", 1, curve(saa, this::worstCaseAtRadius));
        chart.markedLine(
                "robust frontier", 0, curve(points, point -> point.solution().worstCase()));
        page.chart(chart);
        page.section("Weights along the frontier", "From the least risky portfolio to the best reachable mean.");
        List<String> held = heldAssets();
        List<double[]> weights =
                points.stream().map(point -> weights(point, held)).toList();
        List<String> floors = points.stream()
                .map(point -> Numbers.fixed(meanScale() * floor(point), isYearly() ? 1 : 3))
                .toList();
        page.chart(new WeightsChart(held, List.of(weights)).of(floors, "target return" + unit, weights));
        page.section("Points", "The objective is what the model minimises; the paper's can be below the worst case.");
        page.table(table());
        page.section("Assumptions", "What every point was chosen under.");
        page.facts(assumptions());
        return page.toHtml();
    }

    private Map<String, Object> alone(int asset) {
        double risk = riskScale() * WorstCaseDistribution.riskOfAsset(problem(), asset);
        return Chart.namedPoint(
                assets().get(asset), risk, meanScale() * problem().sample().mean(asset));
    }

    private double worstCaseAtRadius(Portfolio other) {
        return WorstCaseDistribution.of(problem(), other.solution().weights()).risk();
    }

    private static double floor(Portfolio point) {
        return point.problem().returnFloor().orElseThrow();
    }

    /** From a fraction per period to the percent of an axis. */
    private double meanScale() {
        return 100 * calendar.periodsPerYear().orElse(1);
    }

    private double riskScale() {
        return 100 * Math.sqrt(calendar.periodsPerYear().orElse(1));
    }

    private List<List<Double>> curve(List<Portfolio> points, ToDoubleFunction<Portfolio> risk) {
        return points.stream()
                .map(point -> List.of(
                        riskScale() * risk.applyAsDouble(point),
                        meanScale() * point.solution().mean()))
                .toList();
    }

    private List<String> heldAssets() {
        Set<String> held = points.stream()
                .flatMap(point -> point.weights().keySet().stream())
                .collect(Collectors.toSet());
        return assets().stream().filter(held::contains).toList();
    }

    private static double[] weights(Portfolio point, List<String> assets) {
        Map<String, Double> weights = point.weights();
        return assets.stream()
                .mapToDouble(name -> weights.getOrDefault(name, 0.0))
                .toArray();
    }
}
