package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubt;

/** What is said about files of holdings, groups, forecasts, rules and prices, and about their names. */
public enum AccountCode implements Code {
    EMPTY_ASSET_FILE,
    ONE_COLUMN,
    ASSETS_WITHOUT_HEADER,
    NO_ASSET_ROWS,
    ASSET_ROW_TWICE,
    @Doubt
    OTHER_TABLE_IGNORED,
    UNSETTLED_DECIMAL_MARK,
    GIVE_PLAIN_TABLE,
    NAMES_RESPELLED,
    RESPELLING,
    NEAREST_NAMES,
    BAD_CELL,
    NO_HOLDINGS_COLUMN,
    HOLDINGS_ALL_ZERO,
    @Doubt
    WEIGHTS_SCALED,
    @Doubt
    TOTAL_DIFFERS,
    HOLDINGS_OVER_TIME,
    @Doubt
    HOLDINGS_MAY_BE_TRADES,
    SMALL_SHORTS_IGNORED,
    @Doubt
    CASH_OVERDRAWN,
    VALUES_IN_CURRENCIES,
    @Doubt
    VALUES_MAY_BE_IN_CURRENCIES,
    AMBIGUOUS_HOLDING,
    NO_HOLDING_MATCHES,
    @Doubt
    HOLDINGS_SOLD,
    HELD_BUT_DROPPED,
    HELD_BENCHMARK,
    SHARES_WITHOUT_PRICE,
    HOLDING_IS_SHORT,
    FOREIGN_SHORT,
    HOLDINGS_WORTHLESS,
    NO_FORECAST_COLUMN,
    NO_WEIGHT_COLUMN,
    FORECASTS_MISSING,
    @Doubt
    FORECASTS_ABSURD,
    BAD_ATTRIBUTE,
    NO_RULES,
    NO_PRICE_COLUMN,
    PRICES_ALL_BLANK,
    PRICES_IN_CURRENCIES,
    PRICES_IN_PENCE,
    CURRENCY_OF,
    @Doubt
    INDEX_PRICES,
    @Doubt
    OLD_PRICES,
    @Doubt
    FOREIGN_PRICES,
    @Doubt
    HOLDINGS_MISPRICED
}
