package io.semidev.portfolio.internal.allocation;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubt;

/** What is said about one solve, its radius and the options behind it. */
public enum AllocationCode implements Code {
    EARLIER_STEPS_SHORT,
    FLAT_MODEL,
    HUGE_RADIUS,
    @Doubt
    IDLE_RISK_LIMIT,
    NOT_OPTIMAL,
    WORST_CASE_HIGHER,
    RULES_IGNORE_COUNTS,
    ON_FLAT_MODELS,
    RADIUS_IS_A_FRACTION,
    BAD_ASSET_NAMES,
    TABLE_HAS_GAPS,
    TRADES_NEED_HOLDINGS,
    ALL_CASH,

    BAD_POINTS,
    BAD_RISK_FREE,

    BAD_CONFIDENCE,
    BAD_DRAWS,
    RWPI_NEEDS_MAX_NORM,
    RWPI_NEEDS_LONG_ONLY,
    RWPI_NEEDS_PERIODS,
    BAD_FOLDS,
    BAD_GRID,
    FOLDS_NEED_PERIODS
}
