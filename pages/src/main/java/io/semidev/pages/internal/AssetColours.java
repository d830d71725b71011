package io.semidev.pages.internal;

import io.semidev.reports.render.Chart;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The colours of a page's assets. Each stands for one asset in all the charts of weights. */
public final class AssetColours {
    /** Pale blue, for the assets that a chart does not name. */
    static final int OTHERS = 11;

    private final List<Integer> coloured;

    private AssetColours(List<Integer> coloured) {
        this.coloured = coloured;
    }

    /** A chart has an array of weights for each label. The colours go to the assets that fill the most of any chart. */
    public static AssetColours of(int assets, List<List<double[]>> charts) {
        double[] most = new double[assets];
        for (List<double[]> chart : charts) {
            double[] areas = areas(assets, chart);
            for (int asset = 0; asset < assets; asset++) {
                most[asset] = Math.max(most[asset], areas[asset]);
            }
        }
        return new AssetColours(
                largestFirst(most).stream().limit(Chart.colours() - 1).toList());
    }

    static double[] areas(int assets, List<double[]> weights) {
        double[] areas = new double[assets];
        for (double[] held : weights) {
            for (int asset = 0; asset < assets; asset++) {
                areas[asset] += Math.abs(held[asset]);
            }
        }
        return areas;
    }

    /** Without the assets that are never held. */
    static List<Integer> largestFirst(double[] areas) {
        return IntStream.range(0, areas.length)
                .filter(asset -> areas[asset] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(asset -> -areas[asset]))
                .toList();
    }

    boolean has(int asset) {
        return coloured.contains(asset);
    }

    int colourOf(int asset) {
        int rank = coloured.indexOf(asset);
        return rank < OTHERS ? rank : rank + 1;
    }
}
