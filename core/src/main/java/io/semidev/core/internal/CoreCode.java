package io.semidev.core.internal;

import io.semidev.core.internal.diagnostic.Code;

/** What the problem, the settings and the solvers refuse or warn of. */
public enum CoreCode implements Code {
    RAGGED_PERIOD,
    RAGGED_ASSET,
    EMPTY_SAMPLE,
    UNUSABLE_RETURN,
    BAD_AMOUNT,
    BAD_FLOOR,
    BAD_CAP,
    UNPAIRED_BOUNDS,
    BAD_BOUND,
    BAD_LIMIT_ENDS,
    BAD_COEFFICIENT,
    HOLDINGS_ABOVE_ONE,
    TRADING_WITHOUT_HOLDINGS,
    WRONG_LENGTH,
    BAD_TOLERANCE,
    NEGATIVE_TIME_LIMIT,
    NEGATIVE_ITERATION_LIMIT,
    TOO_FEW_THREADS,
    BACKWARD_SLIDE,
    BAD_WARM_START,
    PLAIN_PROBLEMS_ONLY,
    PAPER_MODEL_ONLY,
    WRONG_SHAPE,
    UNEARNED_STATUS,
    NOTHING_TO_CERTIFY,
    NO_MODEL_TO_BUILD,
    SCALAR_KERNELS_RAN,
    CONTRADICTED_BOUND,
    NO_PORTFOLIO_IN_TIME,
    UNDECIDED_LIMITS
}
