package io.semidev.portfolio.internal.trading;

import io.semidev.core.internal.diagnostic.Code;

/** What is said about orders. */
public enum TradingCode implements Code {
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
