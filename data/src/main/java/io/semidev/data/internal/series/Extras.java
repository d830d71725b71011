package io.semidev.data.internal.series;

import io.semidev.data.internal.layout.Plan;
import java.util.Map;

/**
 * What a table has about an asset beside the numbers that its returns come from.
 *
 * @param sides each has an entry wherever those numbers have one, with NaN for a gap
 * @param adjusted whether the asset's own numbers have dividends or splits worked into them
 * @param holdsEvents whether, by the headings, those numbers hold the delisting, dividends and splits that are stated here
 */
public record Extras(Map<Plan.Side, double[]> sides, boolean adjusted, boolean holdsEvents) {
    /** Empty if the table has no such numbers. */
    public double[] get(Plan.Side side) {
        return sides.getOrDefault(side, new double[0]);
    }
}
