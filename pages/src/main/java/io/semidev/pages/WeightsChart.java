package io.semidev.pages;

import io.semidev.reports.render.Chart;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weights as stacked areas: the largest holdings by name, and the rest as one. An asset has one colour in all the charts of a page. */
final class WeightsChart {
    /** More bands than these are too thin to follow. */
    private static final int NAMED_ASSETS = 11;

    /** Pale blue, for the assets that a chart does not name. */
    private static final int OTHERS = 11;

    private final List<String> assets;
    private final List<Integer> coloured;

    /** A chart has an array of weights for each label. The colours go to the assets that fill the most of any of the page's charts. */
    WeightsChart(List<String> assets, List<List<double[]>> charts) {
        this.assets = assets;
        coloured = largestFirst(charts).limit(Chart.colours() - 1).toList();
    }

    /** Without the assets that are never held. */
    private Stream<Integer> largestFirst(List<List<double[]>> charts) {
        double[] most = new double[assets.size()];
        for (List<double[]> chart : charts) {
            double[] areas = new double[most.length];
            chart.forEach(held -> Arrays.setAll(areas, asset -> areas[asset] + Math.abs(held[asset])));
            Arrays.setAll(most, asset -> Math.max(most[asset], areas[asset]));
        }
        return IntStream.range(0, most.length)
                .filter(asset -> most[asset] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(asset -> -most[asset]));
    }

    Chart of(List<String> labels, String xTitle, List<double[]> weights) {
        List<Integer> held = largestFirst(List.of(weights)).toList();
        List<Integer> named = held.stream()
                .filter(coloured::contains)
                .limit(NAMED_ASSETS)
                .sorted(Comparator.comparingInt(coloured::indexOf))
                .toList();
        List<Integer> rest =
                held.stream().filter(asset -> !named.contains(asset)).toList();
        Chart chart = Chart.overLabels(labels, xTitle, "weight (%)");
        if (weights.stream().flatMapToDouble(Arrays::stream).allMatch(weight -> weight >= 0)) {
            chart.limitY(0, 100);
        }
        for (int asset : named) {
            int rank = coloured.indexOf(asset);
            addBand(chart, assets.get(asset), rank < OTHERS ? rank : rank + 1, List.of(asset), weights);
        }
        addBand(chart, rest.size() + " more", OTHERS, rest, weights);
        return chart;
    }

    /** Long positions stack up from zero and short ones down, so that neither hides the other. */
    private static void addBand(Chart chart, String name, int colour, List<Integer> assets, List<double[]> weights) {
        for (int sign : new int[] {1, -1}) {
            List<Double> percents = weights.stream()
                    .map(held -> 100
                            * assets.stream()
                                    .mapToDouble(asset -> held[asset])
                                    .filter(weight -> sign * weight > 0)
                                    .sum())
                    .toList();
            if (percents.stream().anyMatch(percent -> percent != 0)) {
                chart.stackedArea(name, colour, sign > 0 ? "long" : "short", percents);
            }
        }
    }
}
