package io.semidev.reports.internal.portfolio;

import io.semidev.core.internal.diagnostic.Printable;
import io.semidev.reports.internal.portfolio.FrontierRecord.Asset;
import io.semidev.reports.internal.portfolio.FrontierRecord.Point;
import io.semidev.reports.internal.render.Chart;
import io.semidev.reports.internal.render.HtmlPage;
import io.semidev.reports.internal.render.Json;
import io.semidev.reports.internal.render.Numbers;
import io.semidev.reports.internal.render.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A frontier in every format. */
public final class FrontierReport implements StudyReport {
    /** Holdings named in a table row; the rest are in the CSV. */
    private static final int NAMED_HOLDINGS = 3;

    private final FrontierRecord record;

    public FrontierReport(FrontierRecord record) {
        this.record = record;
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
        for (Point point : record.points()) {
            DoubleStream figures =
                    DoubleStream.of(point.targetReturn(), point.mean(), point.objective(), point.worstCase());
            table.add(DoubleStream.concat(figures, Arrays.stream(weights(point, held)))
                    .mapToObj(Numbers::exact)
                    .toList());
        }
        return table.toCsv();
    }

    @Override
    public String toJson() {
        List<Map<String, Object>> points = new ArrayList<>();
        for (Point point : record.points()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("targetReturn", point.targetReturn());
            fields.put("mean", point.mean());
            fields.put("objective", point.objective());
            fields.put("worstCase", point.worstCase());
            fields.put("status", point.status());
            fields.put("gap", point.gap());
            fields.put("weights", point.weights());
            points.add(fields);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", record.model());
        json.put("radius", record.radius());
        json.put("points", points);
        json.put("warnings", record.warnings());
        return Json.pretty(json);
    }

    @Override
    public Map<String, String> files() {
        return Map.of("frontier.csv", toCsv(), "frontier.html", toHtml());
    }

    private String scope() {
        return record.source() + ": the " + record.model() + " model at a radius of "
                + Numbers.percent(record.radius(), 4) + ", per period";
    }

    private Table table() {
        Table table = new Table()
                .numbers("target return", "objective", "worst case")
                .text("status")
                .numbers("held")
                .text("largest holdings");
        for (Point point : record.points()) {
            table.add(
                    Numbers.percent(point.targetReturn(), 4),
                    Numbers.percent(point.objective(), 4),
                    Numbers.percent(point.worstCase(), 4),
                    point.status(),
                    String.valueOf(point.weights().size()),
                    point.weights().entrySet().stream()
                            .limit(NAMED_HOLDINGS)
                            .map(held -> held.getKey() + " " + Numbers.percent(held.getValue(), 0))
                            .collect(Collectors.joining(", ")));
        }
        return table;
    }

    private String toHtml() {
        HtmlPage page = new HtmlPage("Robust frontier of " + record.source());
        page.paragraph(scope() + ".");
        record.warnings().forEach(page::warning);
        page.section(
                "Worst-case risk against return",
                "Risk is the true worst-case lower semi-deviation within the radius, for all three series. The SAA"
                        + " portfolios were chosen with radius 0. Click a name to hide it and zoom in on the rest.");
        Chart chart = Chart.ofPoints("worst-case risk (%)", false, "mean return (%)", false);
        chart.dots(
                "single assets",
                8,
                record.assets().stream()
                        .map(asset -> Chart.namedPoint(asset.name(), 100 * asset.worstCase(), 100 * asset.mean()))
                        .toList());
        chart.broadLine("SAA frontier", 1, curve(record.saa()));
        chart.markedLine("robust frontier", 0, curve(record.points()));
        page.chart(chart);
        page.section("Weights along the frontier", "From the least risky portfolio to the best reachable mean.");
        List<String> held = heldAssets();
        page.chart(WeightsChart.of(
                record.points().stream()
                        .map(point -> Numbers.percent(point.targetReturn(), 3))
                        .toList(),
                "target return",
                held,
                record.points().stream().map(point -> weights(point, held)).toList()));
        page.section("Points", "The objective is what the model minimises; the paper's can be below the worst case.");
        page.table(table());
        return page.toHtml();
    }

    private static List<List<Double>> curve(List<Point> points) {
        return points.stream()
                .map(point -> List.of(100 * point.worstCase(), 100 * point.mean()))
                .toList();
    }

    private List<String> heldAssets() {
        return record.assets().stream()
                .map(Asset::name)
                .filter(name -> record.points().stream()
                        .anyMatch(point -> point.weights().containsKey(name)))
                .toList();
    }

    private static double[] weights(Point point, List<String> assets) {
        return assets.stream()
                .mapToDouble(name -> point.weights().getOrDefault(name, 0.0))
                .toArray();
    }
}
