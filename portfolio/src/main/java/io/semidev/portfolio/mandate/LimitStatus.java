package io.semidev.portfolio.mandate;

/**
 * Where a portfolio stands against one limit. A rule with {@code each COLUMN} has one status for each group, and one with
 * {@code each asset} has one in all, for the weight nearest to an end.
 *
 * @param rule as it was typed, followed by the group in brackets if it has several
 * @param least the lower end, or negative infinity
 * @param value of the side that is made of names; with names on both sides, the left less the right
 * @param most the upper end, or infinity
 * @param isShare whether these three are fractions of the portfolio or returns, rather than in an attribute's unit
 * @param binding whether the value is at an end
 * @param price the objective that loosening the end by 0.01 would save, if no other limit began to bind on the way. Where
 *     several limits say the same, one of them carries the price. NaN for a count or a least size that binds.
 */
public record LimitStatus(
        String rule, double least, double value, double most, boolean isShare, boolean binding, double price) {}
