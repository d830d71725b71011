package io.semidev.pages.internal;

import io.semidev.reports.internal.render.Chart;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Weights as stacked areas: the largest holdings by name, and the rest as one. */
public final class WeightsChart {
    /** One less than the colours that can be told apart. */
    private static final int NAMED_ASSETS = 11;

    private WeightsChart() {}

    /** {@code weights} has one array per label. */
    public static Chart of(List<String> labels, String xTitle, List<String> assets, List<double[]> weights) {
        double[] totals = new double[assets.size()];
        weights.forEach(held -> Arrays.setAll(totals, asset -> totals[asset] + held[asset]));
        List<Integer> largestFirst = IntStream.range(0, totals.length)
                .filter(asset -> totals[asset] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(asset -> -totals[asset]))
                .toList();
        Chart chart = Chart.overLabels(labels, xTitle, "weight (%)");
        chart.limitY(0, 100);
        int named = Math.min(NAMED_ASSETS, largestFirst.size());
        for (int rank = 0; rank < named; rank++) {
            chart.stackedArea(
                    assets.get(largestFirst.get(rank)), rank, percentIn(largestFirst.subList(rank, rank + 1), weights));
        }
        List<Integer> rest = largestFirst.subList(named, largestFirst.size());
        if (!rest.isEmpty()) {
            chart.stackedArea(rest.size() + " more", named, percentIn(rest, weights));
        }
        return chart;
    }

    private static List<Double> percentIn(List<Integer> assets, List<double[]> weights) {
        return weights.stream()
                .map(held ->
                        100 * assets.stream().mapToDouble(asset -> held[asset]).sum())
                .toList();
    }
}
