package io.semidev.portfolio.orders;

import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.trading.TradingCode;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a broker takes orders, and what it charges. Immutable. */
public final class OrderTerms {
    private static final OrderTerms DEFAULTS =
            new OrderTerms(OptionalDouble.empty(), Optional.empty(), 0, Optional.empty());

    private final OptionalDouble lot;
    private final Optional<String> lotColumn;
    private final double cost;
    private final Optional<String> costColumn;

    private OrderTerms(OptionalDouble lot, Optional<String> lotColumn, double cost, Optional<String> costColumn) {
        this.costColumn = costColumn;
        this.lot = lot;
        this.lotColumn = lotColumn;
        this.cost = cost;
    }

    /** Whole shares, and no fees. */
    public static OrderTerms defaults() {
        return DEFAULTS;
    }

    /** Orders are multiples of this many shares, such as 100 or 0.001. A holding can always be sold in full. */
    public OrderTerms withLot(double shares) {
        if (!(shares > 0 && Double.isFinite(shares))) {
            throw TradingCode.BAD_LOT.refuse(shares);
        }
        return new OrderTerms(OptionalDouble.of(shares), Optional.empty(), cost, costColumn);
    }

    /** The same with each asset's own lot, from this column of the mandate's groups. */
    public OrderTerms withLot(String column) {
        return new OrderTerms(OptionalDouble.empty(), Optional.of(column), cost, costColumn);
    }

    /** A fee of this fraction of every purchase and sale, which is paid out of the budget. */
    public OrderTerms withCost(double fraction) {
        if (!(fraction >= 0 && fraction < 0.5)) {
            throw BacktestCode.BAD_COST.refuse(fraction);
        }
        return new OrderTerms(lot, lotColumn, fraction, Optional.empty());
    }

    /** The same with each asset's own fee, from this column of the mandate's groups. */
    public OrderTerms withCost(String column) {
        return new OrderTerms(lot, lotColumn, 0, Optional.of(column));
    }

    public Optional<String> costColumn() {
        return costColumn;
    }

    public OptionalDouble lot() {
        return lot;
    }

    public Optional<String> lotColumn() {
        return lotColumn;
    }

    public double cost() {
        return cost;
    }
}
