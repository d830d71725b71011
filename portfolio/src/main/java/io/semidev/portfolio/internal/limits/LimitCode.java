package io.semidev.portfolio.internal.limits;

import io.semidev.core.diagnostic.Code;

/** The names of limits, and what is said when they conflict. */
public enum LimitCode implements Code {
    RULE,
    BUY_ONLY,
    MAX_ASSETS,
    MAX_RISK,
    MAX_SHORT,
    MAX_TRADES,
    MAX_TURNOVER,
    MIN_TRADE,
    MIN_WEIGHT,
    MAX_WEIGHT,
    RISK_FREE,
    TARGET_RETURN,
    WORST_RETURN,
    LIMITS_CONFLICT,
    CAP_TOO_SMALL,
    FLOOR_OUT_OF_REACH,
    RISK_OUT_OF_REACH,
    NO_POSITIVE_RATIO,
    UNEXPLAINED_CONFLICT,
    RISK_UNDECIDED,
    MOVE,
    EXACT_SHARE,
    FORCED_TRADES
}
