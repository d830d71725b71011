package io.semidev.portfolio.internal.trading;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubt;

/** What is said about orders. */
public enum TradingCode implements Code {
    BAD_BUDGET,
    BAD_LOT,
    UNKNOWN_LOT_COLUMN,
    ASSET_WITHOUT_LOT,
    BUDGET_OVERSPENT,
    BUDGET_BELOW_HOLDINGS,
    @Doubt
    NEW_MONEY_UNKNOWN,
    SHARES_ESTIMATED,
    ORDERS_NEED_PRICES,
    UNPRICED_ASSETS,
    BUDGET_TOO_SMALL,
    BUDGET_TOO_LARGE,
    SHARES_UNKNOWN,
    BUDGET_DIFFERS,
    CASH_LEFT,
    @Doubt
    ROUNDING_BREAKS_LIMIT,
    BREACH,
    NOTHING_INVESTED
}
