package io.semidev.data.internal.dates;

import io.semidev.data.internal.series.Clues;
import io.semidev.data.internal.series.Extras;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The chosen assets' numbers as the file has them, before it is settled whether they are prices or returns.
 *
 * @param columns by asset and then by period, oldest first, with NaN for a gap
 * @param extras by asset. Only the grid of the whole source has them, and no part of it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Grid(
        Source source,
        List<String> names,
        Timeline timeline,
        double[][] columns,
        List<Extras> extras,
        Places places,
        Clues clues) {
    /** Where in the source a number stands. */
    public interface Places {
        Place of(int period, int asset);
    }

    /** These periods of these assets. It uses this grid up, so that no number is held twice. */
    public Grid only(int[] periods, int[] assets) {
        return part(periods, assets, source, true);
    }

    /** A part that shares no numbers with this grid, and reports to another source. */
    public Grid copy(int[] periods, Source other) {
        return part(periods, allAssets(), other, false);
    }

    private Grid part(int[] periods, int[] assets, Source other, boolean usesUp) {
        double[][] kept = new double[assets.length][];
        for (int position = 0; position < kept.length; position++) {
            double[] column = columns[assets[position]];
            columns[assets[position]] = usesUp ? new double[0] : column;
            kept[position] = usesUp && periods.length == column.length ? column : pick(column, periods);
        }
        return new Grid(
                other,
                IntStream.of(assets).mapToObj(names::get).toList(),
                timeline.only(periods),
                kept,
                List.of(),
                (period, asset) -> place(periods[period], assets[asset]),
                clues);
    }

    private static double[] pick(double[] column, int[] periods) {
        double[] picked = new double[periods.length];
        Arrays.setAll(picked, at -> column[periods[at]]);
        return picked;
    }

    public int[] allAssets() {
        return IntStream.range(0, assets()).toArray();
    }

    public int assets() {
        return columns.length;
    }

    public int periods() {
        return timeline.periods();
    }

    /** Not a copy: the table may fill half the heap, so each step works in place. */
    public double[] column(int asset) {
        return columns[asset];
    }

    /** The periods in which the asset has no number. */
    public BitSet gaps(int asset) {
        double[] column = columns[asset];
        BitSet gaps = new BitSet();
        for (int period = 0; period < column.length; period++) {
            if (Double.isNaN(column[period])) {
                gaps.set(period);
            }
        }
        return gaps;
    }

    /** The periods in which the asset has a number below or above these bounds. */
    public int[] outside(int asset, double low, double high) {
        double[] column = columns[asset];
        IntStream.Builder outside = IntStream.builder();
        for (int period = 0; period < column.length; period++) {
            if (column[period] < low || column[period] > high) {
                outside.add(period);
            }
        }
        return outside.build().toArray();
    }

    public Place place(int period, int asset) {
        return places.of(period, asset);
    }

    public String name(int asset) {
        return names.get(asset);
    }
}
