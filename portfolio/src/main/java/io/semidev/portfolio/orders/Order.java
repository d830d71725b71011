package io.semidev.portfolio.orders;

/**
 * One asset's line of an {@link OrderList}.
 *
 * @param price NaN for something that is sold in full and has no known price
 * @param shares the whole shares among the {@code quantity}
 * @param change the shares to buy, or if negative to sell; NaN if the asset is held in an unknown number of shares
 * @param target the weight before rounding
 * @param weight the share of the budget
 * @param quantity the shares to hold afterwards, which are negative for a short position. Only a fractional lot or buying alone can leave a fraction
 */
public record Order(
        String asset, double price, long shares, double change, double target, double weight, double quantity) {}
