package io.semidev.portfolio.internal.trading;

import io.semidev.core.internal.diagnostic.Code;

/** What is said about holdings, prices and orders. */
public enum TradingCode implements Code {
    AMBIGUOUS_HOLDING,
    HOLDINGS_SOLD,
    SHARES_WITHOUT_PRICE,
    BAD_BUDGET,
    ORDERS_NEED_PRICES,
    UNPRICED_ASSETS,
    BUDGET_TOO_SMALL,
    BUDGET_TOO_LARGE,
    SHARES_UNKNOWN,
    BUDGET_DIFFERS,
    CASH_LEFT,
    ROUNDING_BREAKS_LIMIT
}
