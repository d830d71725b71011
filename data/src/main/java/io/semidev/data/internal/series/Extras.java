package io.semidev.data.internal.series;

import io.semidev.data.internal.layout.Plan;
import java.util.function.IntFunction;

/**
 * What a table has about an asset beside the numbers that its returns come from. An array is empty if it has none, and otherwise
 * has an entry wherever those numbers have one, with NaN for a gap.
 *
 * @param traded the price at which shares change hands
 * @param splits new shares for an old one; 0 and 1 stand for no split
 * @param adjusted whether the asset's own numbers have dividends or splits worked into them
 * @param holdsEvents whether, by the headings, those numbers hold the delisting, dividends and splits that are stated here
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Extras(
        double[] traded,
        double[] delisting,
        double[] dividends,
        double[] splits,
        boolean adjusted,
        boolean holdsEvents) {
    /** {@code numbers} gives those of a column of the table. */
    static Extras of(Plan.Pick asset, int delisting, IntFunction<double[]> numbers) {
        IntFunction<double[]> side = column -> column < 0 ? new double[0] : numbers.apply(column);
        Plan.Beside beside = asset.beside();
        return new Extras(
                side.apply(beside.traded()),
                side.apply(delisting),
                side.apply(beside.dividends()),
                side.apply(beside.splits()),
                asset.field().isAdjusted(),
                beside.holdsEvents());
    }
}
