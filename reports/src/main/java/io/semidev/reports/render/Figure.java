package io.semidev.reports.render;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart of lines and dots as files: an SVG, for Markdown and papers, where scripts cannot run, and its points as CSV. */
public final class Figure {
    /** Lengths are in pixels. */
    private static final int PLOT_WIDTH = 560;

    private static final int PLOT_HEIGHT = 320;
    private static final int LINE = 20;
    private static final int LETTER = 7;
    private static final int MARGIN = 60;
    private static final int TICKS = 6;
    private static final List<String> DASHES = List.of("none", "8 3", "2 2", "8 3 2 3");
    private static final List<String> MARKS =
            List.of("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-4-4h8v8h-8z", "m0-5l5 9h-10z", "m0-5l5 5l-5 5l-5-5z");

    private record Series(
            String name, int colour, boolean joined, boolean stepped, boolean marked, List<double[]> points) {}

    private final List<Series> series;
    private final Axis x;
    private final Axis y;

    public Figure(Chart chart) {
        series = chart.series.stream().map(Figure::series).toList();
        x = new Axis(chart.xAxis, 0);
        y = new Axis(chart.yAxis, 1);
    }

    private static Series series(Map<String, Object> options) {
        List<?> data = (List<?>) options.getOrDefault("data", List.of());
        boolean joined = "line".equals(options.get("type"));
        return new Series(
                String.valueOf(options.get("name")),
                Chart.indexOfColour(options.get("color")),
                joined,
                options.containsKey("step"),
                !joined || options.getOrDefault("symbol", "none").equals("circle"),
                IntStream.range(0, data.size())
                        .mapToObj(index -> point(index, data.get(index)))
                        .toList());
    }

    /** ECharts takes a pair or a y value, either bare or in a map. */
    private static double[] point(int index, @Nullable Object datum) {
        if (datum instanceof List<?> pair) {
            return pair.stream()
                    .mapToDouble(value -> ((Number) value).doubleValue())
                    .toArray();
        }
        return datum instanceof Map<?, ?> styled
                ? point(index, styled.get("value"))
                : new double[] {index, datum instanceof Number value ? value.doubleValue() : Double.NaN};
    }

    /** Both files in the folder figures, by their names. */
    public Map<String, String> files(String name) {
        Table table = new Table().text("series", "drawn as");
        List.of(x, y).forEach(axis -> axis.addColumn(table));
        series.forEach(one -> one.points.forEach(
                point -> table.add(one.name, one.joined ? "line" : "dot", x.cell(point[0]), y.cell(point[1]))));
        return Map.of("figures/" + name + ".svg", toSvg(), "figures/" + name + ".csv", table.toCsv());
    }

    public String toSvg() {
        int left = Math.max(MARGIN, LINE + LETTER * longest(y.labels.stream()));
        int height = y.labels.isEmpty() ? PLOT_HEIGHT : LINE * y.labels.size();
        List<Series> legend = List.copyOf(series.stream()
                .collect(Collectors.toMap(Series::name, one -> one, (first, later) -> first, LinkedHashMap::new))
                .values());
        int entry = 2 * LINE + LETTER * longest(legend.stream().map(Series::name));
        int across = Math.max(1, PLOT_WIDTH / entry);
        int top = LINE * (1 + (legend.size() + across - 1) / across);
        StringBuilder svg = new StringBuilder(tag(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>\n<rect width='100%%' height='100%%' fill='white'/>\n<g transform='translate(%d %d)'>",
                left + Math.max(entry, PLOT_WIDTH) + 2 * LINE, top + height + MARGIN, left, top));
        // Rows run from the top, and values from the bottom.
        DoubleUnaryOperator down = value -> height * (y.labels.isEmpty() ? 1 - y.share(value) : y.share(value));
        x.ticks(TICKS).forEach((value, label) -> svg.append(
                        tag("<path d='M%.1f 0V%d' stroke='#ddd'/>", PLOT_WIDTH * x.share(value), height))
                .append(text(PLOT_WIDTH * x.share(value), height + 12, "middle", label)));
        y.ticks(y.labels.size()).forEach((value, label) -> svg.append(
                        tag("<path d='M0 %.1fH%d' stroke='#ddd'/>", down.applyAsDouble(value), PLOT_WIDTH))
                .append(text(-6, down.applyAsDouble(value), "end", label)));
        svg.append(text(PLOT_WIDTH / 2.0, height + 36, "middle", x.title))
                .append("<g transform='rotate(-90)'>")
                .append(text(-height / 2.0, 12 - left, "middle", y.title))
                .append("</g>\n");
        // Drawn last to first, so that the first series is on top where they coincide.
        for (int index = series.size() - 1; index >= 0; index--) {
            Series one = series.get(index);
            svg.append(draw(
                    one,
                    one.points.stream()
                            .map(point -> new double[] {PLOT_WIDTH * x.share(point[0]), down.applyAsDouble(point[1])})
                            .filter(point -> Double.isFinite(point[0] + point[1]))
                            .toList()));
        }
        for (int index = 0; index < legend.size(); index++) {
            Series one = legend.get(index);
            double[] end = {entry * (index % across) + LINE, LINE * (1 + index / across) - top - 6};
            svg.append(draw(
                            one,
                            one.joined ? List.of(new double[] {end[0] - LINE, end[1]}, end) : List.<double[]>of(end)))
                    .append(text(end[0] + 8, end[1], "start", one.name));
        }
        return svg + "</g>\n</svg>\n";
    }

    /** Dashes and shapes differ too, since papers are printed in grey. */
    private static String draw(Series series, List<double[]> pixels) {
        StringBuilder line = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        for (double[] point : pixels) {
            line.append(String.format(
                    Locale.ROOT,
                    line.isEmpty() ? "M%.1f %.1f" : series.stepped ? "H%.1fV%.1f" : "L%.1f %.1f",
                    point[0],
                    point[1]));
            marks.append(String.format(Locale.ROOT, "M%.1f %.1f", point[0], point[1]))
                    .append(MARKS.get(series.colour % MARKS.size()));
        }
        String colour = Chart.colour(series.colour);
        return (series.joined
                        ? tag(
                                "<path d='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
                                line, colour, DASHES.get(series.colour % DASHES.size()))
                        : "")
                + (series.marked ? tag("<path d='%s' fill='%s'/>", marks, colour) : "");
    }

    private static int longest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    private static String text(double left, double top, String anchor, String text) {
        return tag("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", left, top + 4, anchor, Escape.html(text));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one private method.
    private static String tag(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }

    /** Runs over labels, or between round values of the figures or of their logarithms. */
    private final class Axis {
        final String title;
        final List<String> labels;
        private final boolean logarithmic;
        private final double step;
        private final double low;
        private final double high;

        Axis(Map<String, Object> options, int coordinate) {
            title = String.valueOf(options.getOrDefault("name", ""));
            labels = ((List<?>) options.getOrDefault("data", List.of()))
                    .stream().map(String::valueOf).toList();
            logarithmic = "log".equals(options.get("type"));
            DoubleSummaryStatistics range = DoubleStream.concat(
                            series.stream()
                                    .flatMap(one -> one.points.stream())
                                    .mapToDouble(point -> scaled(point[coordinate])),
                            Stream.of("min", "max")
                                    .filter(options::containsKey)
                                    .map(options::get)
                                    .mapToDouble(end -> (Double) end))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double least = range.getCount() == 0 ? 0 : range.getMin();
            double span = range.getMax() > least ? range.getMax() - least : 1;
            double decade = Math.pow(10, Math.floor(Math.log10(span / TICKS)));
            step = DoubleStream.of(1, 2, 5, 10)
                    .map(digit -> Math.max(logarithmic ? 1 : 0, digit * decade))
                    .filter(size -> size * TICKS >= span)
                    .findFirst()
                    .orElse(span);
            low = labels.isEmpty() ? step * Math.floor(least / step) : -0.5;
            high = labels.isEmpty() ? step * Math.ceil((least + span) / step) : labels.size() - 0.5;
        }

        private double scaled(double value) {
            return logarithmic ? Math.log10(value) : value;
        }

        double share(double value) {
            return (scaled(value) - low) / (high - low);
        }

        Map<Double, String> ticks(int mostLabels) {
            Map<Double, String> ticks = new TreeMap<>();
            for (int index = 0; index < labels.size(); index += (labels.size() + mostLabels - 1) / mostLabels) {
                ticks.put((double) index, labels.get(index));
            }
            for (long tick = Math.round(low / step); labels.isEmpty() && tick <= Math.round(high / step); tick++) {
                double value = logarithmic ? Math.pow(10, tick * step) : tick * step;
                ticks.put(
                        value,
                        logarithmic && Math.abs(tick * step) > 3
                                ? "1e" + Math.round(tick * step)
                                : Numbers.significant(value, 6));
            }
            return ticks;
        }

        void addColumn(Table table) {
            if (labels.isEmpty()) {
                table.numbers(title);
            } else {
                table.text(title.isEmpty() ? "row" : title);
            }
        }

        String cell(double value) {
            return labels.isEmpty() ? Numbers.exact(value) : labels.get((int) value);
        }
    }
}
