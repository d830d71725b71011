package io.semidev.reports.render;

import io.semidev.core.diagnostic.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The options of one ECharts chart. */
public final class Chart {
    /** Colours that stay distinct side by side, the first twelve best. */
    private static final List<String> COLOURS = List.of(
            "#d62728", "#1f77b4", "#2ca02c", "#9467bd", "#ff7f0e", "#17becf", "#8c564b", "#e377c2", "#7f7f7f",
            "#b5b51f", "#1a1a5e", "#9ecae1", "#ffd92f", "#98df8a", "#ff9896", "#00695c", "#c5b0d5", "#c2008a",
            "#e0b98a", "#222222", "#5b6b00");

    private static final List<String> SHAPES = List.of("circle", "rect", "triangle", "diamond");

    /** On each of several lines. */
    private static final int MARKS = 10;

    /** Pixels for the label of a row, for its height, and for the legend and the axis around the rows. */
    private static final int LABEL_WIDTH = 250;

    private static final int ROW_HEIGHT = 28;
    private static final int FRAME_HEIGHT = 115;

    final Map<String, Object> xAxis;
    final Map<String, Object> yAxis;
    final List<Map<String, Object>> series = new ArrayList<>();

    private Chart(Map<String, Object> xAxis, Map<String, Object> yAxis) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    /** Series are lists of y values, one per label. */
    public static Chart overLabels(List<String> labels, String xTitle, String yTitle) {
        Map<String, Object> xAxis = axis("category", xTitle, 30);
        xAxis.put("data", labels.stream().map(Printable::of).toList());
        xAxis.put("boundaryGap", false);
        return new Chart(xAxis, axis("value", yTitle, 50));
    }

    /** Series are lists of points, each a list of x and y. */
    public static Chart ofPoints(String xTitle, boolean logX, String yTitle, boolean logY) {
        return new Chart(axis(logX ? "log" : "value", xTitle, 30), axis(logY ? "log" : "value", yTitle, 50));
    }

    /** Series are lists of x values, one per label, drawn in rows from the top. */
    public static Chart ofRows(List<String> labels, String xTitle) {
        Map<String, Object> xAxis = axis("value", xTitle, 30);
        xAxis.put("scale", false);
        Map<String, Object> names = Map.of("interval", 0, "width", LABEL_WIDTH, "overflow", "truncate");
        return new Chart(
                xAxis,
                Map.of(
                        "type",
                        "category",
                        "inverse",
                        true,
                        "axisLabel",
                        names,
                        "data",
                        labels.stream().map(Printable::of).toList()));
    }

    private static Map<String, Object> axis(String type, String title, int gap) {
        return new HashMap<>(
                Map.of("type", type, "name", title, "nameLocation", "middle", "nameGap", gap, "scale", true));
    }

    public static int colours() {
        return COLOURS.size();
    }

    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    static int indexOfColour(@Nullable Object colour) {
        return COLOURS.indexOf(String.valueOf(colour));
    }

    /** It goes above the rows, where it is seen however many they are. */
    public void logX() {
        xAxis.putAll(Map.of("type", "log", "position", "top"));
    }

    public void logY() {
        yAxis.put("type", "log");
    }

    public void limitY(double least, double most) {
        yAxis.putAll(Map.of("min", least, "max", most));
    }

    public void line(String name, int colour, List<?> data) {
        add(name, colour, data, Map.of("type", "line", "showSymbol", false));
    }

    /** Stays visible under a line that is drawn on top of it. */
    public void broadLine(String name, int colour, List<?> data) {
        add(
                name,
                colour,
                data,
                Map.of("type", "line", "showSymbol", false, "lineStyle", Map.of("width", 9, "opacity", 0.4)));
    }

    /** One of several lines over labels. They take turns to carry marks, which are drawn above all lines, so none can be hidden. */
    public void lineAmong(int turn, int lines, String name, int colour, List<Double> values) {
        List<Object> data = new ArrayList<>(values);
        int rounds = Math.max(1, Math.min(MARKS, values.size() / lines));
        for (int round = 0; round < rounds; round++) {
            int point = (int) ((round * lines + turn + 0.5) * values.size() / (rounds * lines));
            data.set(point, Map.of("value", values.get(point), "symbol", SHAPES.get(colour % SHAPES.size())));
        }
        add(
                name,
                colour,
                data,
                Map.of(
                        "type",
                        "line",
                        "symbol",
                        "none",
                        "symbolSize",
                        11,
                        "showAllSymbol",
                        true,
                        "itemStyle",
                        Map.of("borderColor", "white", "borderWidth", 1)));
    }

    /** Beside other bars, or in their place where those of the same stack have no value. */
    public void bars(String name, int colour, String stack, List<?> data) {
        add(name, colour, data, Map.of("type", "bar", "stack", stack, "barGap", "0%", "barMaxWidth", 16));
    }

    /** From one y value to another, at the label with this index. */
    public void arrow(String name, int colour, int label, double from, double to) {
        Map<String, Object> head = Map.of(
                "value",
                List.of(label, to),
                "symbol",
                "triangle",
                "symbolSize",
                12,
                "symbolRotate",
                to < from ? 180 : 0);
        add(
                name,
                colour,
                List.of(List.of(label, from), head),
                Map.of(
                        "type",
                        "line",
                        "symbol",
                        "circle",
                        "showAllSymbol",
                        true,
                        "z",
                        3,
                        "tooltip",
                        Map.of("show", false)));
    }

    /** Points in rows. The shapes differ, so that one mark seldom hides another. */
    public void marks(String name, int colour, List<?> data) {
        add(
                name,
                colour,
                data,
                Map.of("type", "scatter", "symbol", SHAPES.get(colour % SHAPES.size()), "symbolSize", 12));
    }

    /** A stroke across each row. */
    public void ticks(String name, int colour, List<?> data) {
        add(name, colour, data, Map.of("type", "scatter", "symbol", "rect", "symbolSize", List.of(3, 24), "z", 3));
    }

    public void markedLine(String name, int colour, List<?> data) {
        add(name, colour, data, Map.of("type", "line", "symbol", "circle", "symbolSize", 6));
    }

    public void steps(String name, int colour, List<?> data) {
        add(name, colour, data, Map.of("type", "line", "step", "end", "showSymbol", false));
    }

    /** Points in the form of {@link #namedPoint}. */
    public void dots(String name, int colour, List<?> data) {
        add(name, colour, data, Map.of("type", "scatter", "symbolSize", 7));
    }

    public static Map<String, Object> namedPoint(String name, double x, double y) {
        return Map.of("name", Printable.of(name), "value", List.of(x, y));
    }

    /** Areas of one name share an entry in the legend. */
    public void stackedArea(String name, int colour, String stack, List<?> data) {
        add(
                name,
                colour,
                data,
                Map.of(
                        "type",
                        "line",
                        "stack",
                        stack,
                        "showSymbol",
                        false,
                        "areaStyle",
                        Map.of("opacity", 0.85),
                        "lineStyle",
                        Map.of("width", 0)));
    }

    private void add(String name, int colour, List<?> data, Map<String, Object> style) {
        Map<String, Object> entry = new HashMap<>(style);
        entry.putAll(Map.of("name", Printable.of(name), "data", data, "color", colour(colour)));
        series.add(entry);
    }

    /** In pixels, if the rows set it. */
    OptionalInt height() {
        return yAxis.get("data") instanceof List<?> rows
                ? OptionalInt.of(FRAME_HEIGHT + ROW_HEIGHT * rows.size())
                : OptionalInt.empty();
    }

    String toJson() {
        boolean rows = height().isPresent();
        boolean axisBelow = !xAxis.containsKey("position");
        // Rich-text tooltips are drawn, not parsed as HTML.
        return Json.compactSorted(Map.of(
                "animation",
                false,
                "grid",
                Map.of(
                        "left",
                        rows ? 10 : 70,
                        "right",
                        40,
                        "top",
                        rows && axisBelow ? 35 : 60,
                        "bottom",
                        !axisBelow ? 10 : rows ? 35 : 55,
                        "containLabel",
                        rows),
                "legend",
                series.stream().allMatch(one -> "scatter".equals(one.get("type")))
                        ? Map.of("top", 0, "type", "scroll")
                        : Map.of("top", 0, "icon", "roundRect"),
                "tooltip",
                Map.of("renderMode", "richText", "trigger", rows || xAxis.containsKey("data") ? "axis" : "item"),
                "xAxis",
                xAxis,
                "yAxis",
                yAxis,
                "series",
                series));
    }
}
