package io.semidev.data.internal.series;

/**
 * What a table has about an asset beside the numbers that its returns come from. An array is empty if it has none, and otherwise
 * has an entry wherever those numbers have one, with NaN for a gap.
 *
 * @param traded the price at which shares change hands
 * @param adjusted whether the asset's own numbers have dividends or splits worked into them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Extras(double[] traded, double[] delisting, boolean adjusted) {}
