package io.semidev.cli.options;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubt;

/** What the commands themselves warn of and refuse. */
public enum CommandCode implements Code {
    NO_LONG_WINDOW,
    PRICES_UNUSED,
    RADIUS_UNUSED,
    WINDOW_AND_TEST,
    FRONTIER_WITH_FLOOR,
    OUT_IS_A_FILE,
    EXAMPLE_EXISTS,
    SOLVER_UNAVAILABLE,
    DATA_SETS_MISSING,
    STUDY_NEEDS_YEAR,
    STUDY_TOO_SHORT,
    SOURCE_CANNOT_BE_JOINED,
    PRICES_IN_A_PIPE,
    FILE_OPTIONS_UNUSED,
    BENCH_READS_ITS_WAY,
    NOT_ONE_SIGN,
    NOTHING_TO_INSPECT,
    @Doubt
    PRICES_UNDATED,
    ORDERS_NEED_BUDGET
}
