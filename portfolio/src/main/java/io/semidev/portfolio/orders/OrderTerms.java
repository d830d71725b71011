package io.semidev.portfolio.orders;

import io.semidev.portfolio.internal.rules.AssetCosts;
import io.semidev.portfolio.internal.trading.TradingCode;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a broker takes orders, and what it charges. A column is one of the mandate's groups, and takes the place of the number before it. */
public record OrderTerms(OptionalDouble lot, Optional<String> lotColumn, double cost, Optional<String> costColumn) {
    public OrderTerms {
        double shares = lot.orElse(1);
        if (!(shares > 0 && Double.isFinite(shares))) {
            throw TradingCode.BAD_LOT.refuse(shares);
        }
        AssetCosts.check(cost);
    }

    /** Whole shares, and no fees. */
    public static OrderTerms defaults() {
        return new OrderTerms(OptionalDouble.empty(), Optional.empty(), 0, Optional.empty());
    }

    /** Orders are multiples of this many shares, such as 100 or 0.001. A holding can always be sold in full. */
    public OrderTerms withLot(double shares) {
        return new OrderTerms(OptionalDouble.of(shares), Optional.empty(), cost, costColumn);
    }

    /** The same with each asset's own lot, from this column. */
    public OrderTerms withLot(String column) {
        return new OrderTerms(OptionalDouble.empty(), Optional.of(column), cost, costColumn);
    }

    /** A fee of this fraction of every purchase and sale, which is paid out of the budget. */
    public OrderTerms withCost(double fraction) {
        return new OrderTerms(lot, lotColumn, fraction, Optional.empty());
    }

    /** The same with each asset's own fee, from this column. */
    public OrderTerms withCost(String column) {
        return new OrderTerms(lot, lotColumn, 0, Optional.of(column));
    }
}
