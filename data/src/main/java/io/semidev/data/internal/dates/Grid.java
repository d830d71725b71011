package io.semidev.data.internal.dates;

import io.semidev.data.internal.series.Clues;
import io.semidev.data.internal.series.Extras;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.Source;
import java.util.Arrays;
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

    /** These periods alone. It uses this grid up. */
    public Grid only(int[] periods) {
        double[][] kept = IntStream.range(0, assets())
                .mapToObj(asset -> release(asset, periods))
                .toArray(double[][]::new);
        return new Grid(
                source,
                names,
                timeline.only(periods),
                kept,
                List.of(),
                (period, asset) -> place(periods[period], asset),
                clues);
    }

    /** A part that shares no numbers with this grid, and reports to another source. */
    public Grid copy(int[] periods, int[] assets, Source other) {
        double[][] kept = new double[assets.length][periods.length];
        for (int position = 0; position < kept.length; position++) {
            double[] column = columns[assets[position]];
            Arrays.setAll(kept[position], period -> column[periods[period]]);
        }
        List<String> keptNames = IntStream.of(assets).mapToObj(names::get).toList();
        return new Grid(
                other,
                keptNames,
                timeline.only(periods),
                kept,
                List.of(),
                (period, asset) -> place(periods[period], assets[asset]),
                clues);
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

    /** Hands some periods of a column over, so that it is never held twice. */
    public double[] release(int asset, int[] periods) {
        double[] column = columns[asset];
        columns[asset] = new double[0];
        if (periods.length == column.length) {
            return column;
        }
        double[] kept = new double[periods.length];
        for (int at = 0; at < kept.length; at++) {
            kept[at] = column[periods[at]];
        }
        return kept;
    }

    public Place place(int period, int asset) {
        return places.of(period, asset);
    }

    public String name(int asset) {
        return names.get(asset);
    }
}
