package io.semidev.portfolio;

/**
 * Something that befell a held asset in a backtest, other than an ordinary return.
 *
 * @param lastPriced the label of the last period before it in which the asset had a price
 * @param booked the label of the period in which it was booked
 * @param weight the asset's share of wealth at the start of that period
 * @param move the return that was booked on the asset then
 */
public record PositionEvent(Kind kind, String asset, String lastPriced, String booked, double weight, double move) {
    /** What it was. */
    public enum Kind {
        /** It had no price for a while, and the whole move was booked when one came, unless the test ended first. */
        GAP,
        /** It never had a price again, and became cash at its last one. */
        LAST_PRICE,
        /** It became cash after a delisting return that the source gives. */
        DELISTING
    }
}
