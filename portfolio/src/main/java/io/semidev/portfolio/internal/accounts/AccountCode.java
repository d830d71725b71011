package io.semidev.portfolio.internal.accounts;

import io.semidev.core.internal.diagnostic.Code;

/** What is said about files of holdings, groups and prices, and about their names. */
public enum AccountCode implements Code {
    NAMES_FROM_COLUMN,
    NAMES_RESPELLED,
    RESPELLING,
    NEAREST_NAMES,
    BAD_CELL,
    NO_HOLDINGS_COLUMN,
    HOLDINGS_ALL_ZERO,
    WEIGHTS_SCALED,
    TOTAL_DIFFERS,
    HOLDINGS_ADDED,
    HOLDINGS_OVER_TIME,
    HOLDINGS_MAY_BE_TRADES,
    SMALL_SHORTS_IGNORED,
    CASH_OVERDRAWN,
    VALUES_IN_CURRENCIES,
    VALUES_MAY_BE_IN_CURRENCIES,
    AMBIGUOUS_HOLDING,
    NO_HOLDING_MATCHES,
    HOLDINGS_SOLD,
    HELD_BUT_DROPPED,
    HELD_BENCHMARK,
    SHARES_WITHOUT_PRICE,
    BAD_ATTRIBUTE,
    NO_PRICE_COLUMN,
    PRICES_ALL_BLANK,
    PRICES_IN_CURRENCIES,
    PRICES_IN_PENCE,
    CURRENCY_OF
}
