package io.semidev.portfolio.internal.backtest;

import io.semidev.core.diagnostic.Code;

/** What is said about a backtest and its calendar. */
public enum BacktestCode implements Code {
    SHORT_DEFAULT_TEST,

    WINDOWS_RELAXED,
    WINDOWS_IN_CONFLICT,
    WINDOWS_FLAT,
    WINDOWS_UNCERTIFIED,
    WINDOWS_UNSOLVED,
    WINDOWS_CLEANED,
    HELD_ACROSS_GAPS,
    HELD_ASSETS_LEFT,
    RUINED,
    FORECASTS_LOOK_AHEAD,
    TEST_BEFORE_SNAPSHOTS,
    SNAPSHOTS_TOO_LATE,
    NO_STRATEGY,
    BAD_REBALANCE,
    BAD_COST,
    BAD_SPLIT,
    FIXED_NEEDS_RADIUS,
    WINDOW_HAS_GAPS,
    DIFFERENT_TESTS,
    BAD_PERIODS_PER_YEAR,
    BAD_SPAN,
    REBALANCE_NEEDS_DATES,
    YEAR_UNKNOWN,
    WINDOW_OF_YEARS,
    WINDOW_OF_MONTHS,
    WINDOW_OF_PERIODS
}
