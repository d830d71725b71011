package io.semidev.pages.internal;

import io.semidev.reports.render.Chart;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Weights as stacked areas: the largest holdings by name, and the rest as one. */
public final class WeightsChart {
    /** More bands than these are too thin to follow. */
    private static final int NAMED_ASSETS = 11;

    private WeightsChart() {}

    /** For a page with one such chart. {@code weights} has one array per label. */
    public static Chart of(List<String> labels, String xTitle, List<String> assets, List<double[]> weights) {
        return of(labels, xTitle, assets, weights, AssetColours.of(assets.size(), List.of(weights)));
    }

    public static Chart of(
            List<String> labels, String xTitle, List<String> assets, List<double[]> weights, AssetColours colours) {
        List<Integer> held = AssetColours.largestFirst(AssetColours.areas(assets.size(), weights));
        List<Integer> named = held.stream()
                .filter(colours::has)
                .limit(NAMED_ASSETS)
                .sorted(Comparator.comparingInt(colours::colourOf))
                .toList();
        List<Integer> rest =
                held.stream().filter(asset -> !named.contains(asset)).toList();
        Chart chart = Chart.overLabels(labels, xTitle, "weight (%)");
        if (weights.stream().flatMapToDouble(Arrays::stream).allMatch(weight -> weight >= 0)) {
            chart.limitY(0, 100);
        }
        for (int asset : named) {
            addBand(chart, assets.get(asset), colours.colourOf(asset), List.of(asset), weights);
        }
        addBand(chart, rest.size() + " more", AssetColours.OTHERS, rest, weights);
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
