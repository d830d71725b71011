package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Chart;
import io.semidev.reports.render.Escape;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Locale;

/** A static dot plot of every finished time, for Markdown, where scripts cannot run. Peers are hollow. */
final class TimesSvg {
    private static final int WIDTH = 920;
    private static final int LEFT = 220;
    private static final int RIGHT = 890;
    private static final int ROW_HEIGHT = 20;
    private static final int LEGEND_COLUMNS = 6;

    private final Runs runs;
    private final List<Row> finished;
    private final List<String> solvers;
    private final int firstDecade;
    private final int lastDecade;
    private final int top;
    private final StringBuilder svg = new StringBuilder();

    private TimesSvg(Runs runs) {
        this.runs = runs;
        finished = runs.all().stream().filter(Row::isFinished).toList();
        solvers = runs.solvers();
        firstDecade = (int) Math.floor(
                finished.stream().mapToDouble(TimesSvg::decades).min().orElse(0));
        lastDecade = (int) Math.floor(
                        finished.stream().mapToDouble(TimesSvg::decades).max().orElse(0))
                + 1;
        top = ROW_HEIGHT * (2 + (solvers.size() + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS);
    }

    static String of(Runs runs) {
        return new TimesSvg(runs).draw();
    }

    private String draw() {
        List<String> instances = runs.instances();
        int bottom = top + ROW_HEIGHT * instances.size();
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"12\">",
                WIDTH, bottom + 30);
        add("<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>");
        for (int decade = firstDecade; decade <= lastDecade; decade++) {
            add("<path d=\"M%.1f %dV%d\" stroke=\"#ccc\"/>", x(decade), top - ROW_HEIGHT / 2, bottom);
            label(x(decade), bottom + 12, "middle", Numbers.duration(Math.pow(10, decade)));
        }
        for (int index = 0; index < instances.size(); index++) {
            add("<path d=\"M%d %dH%d\" stroke=\"#eee\"/>", LEFT, top + ROW_HEIGHT * index, RIGHT);
            label(LEFT - 10, top + ROW_HEIGHT * index, "end", instances.get(index));
        }
        // Drawn last to first, so that the first solver is on top where dots coincide.
        for (int index = finished.size() - 1; index >= 0; index--) {
            Row row = finished.get(index);
            dot(x(decades(row)), top + ROW_HEIGHT * instances.indexOf(row.label()), row);
        }
        drawLegend();
        return svg + "</svg>\n";
    }

    private void drawLegend() {
        List<Row> samples = solvers.stream()
                .flatMap(solver -> finished.stream()
                        .filter(row -> row.solver().equals(solver))
                        .limit(1))
                .toList();
        for (int index = 0; index < samples.size(); index++) {
            double x = LEFT + (double) (RIGHT - LEFT) * (index % LEGEND_COLUMNS) / LEGEND_COLUMNS;
            int y = ROW_HEIGHT * (1 + index / LEGEND_COLUMNS);
            dot(x, y, samples.get(index));
            label(x + 10, y, "start", samples.get(index).solver());
        }
    }

    private static double decades(Row row) {
        return Math.log10(Math.max(row.finishedSeconds().getAsDouble(), 1e-9));
    }

    private double x(double decades) {
        return LEFT + (RIGHT - LEFT) * (decades - firstDecade) / (lastDecade - firstDecade);
    }

    private void dot(double x, int y, Row row) {
        String colour = Chart.colour(solvers.indexOf(row.solver()));
        add(
                "<circle cx=\"%.1f\" cy=\"%d\" r=\"4\" stroke-width=\"2\" stroke=\"%s\" fill=\"%s\"/>",
                x, y, colour, row.peer() ? "none" : colour);
    }

    private void label(double x, int y, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\">%s</text>", x, y + 4, anchor, Escape.html(text));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one private method.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
