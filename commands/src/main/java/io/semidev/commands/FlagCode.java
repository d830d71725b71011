package io.semidev.commands;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubt;

/** What is wrong with the flags that several commands share. */
public enum FlagCode implements Code {
    BAD_WORD,
    BAD_NUMBER,
    BAD_DRAWS_FLAG,
    FLAGS_NEED_RWPI,
    FLAGS_NEED_CV,
    OBJECTIVE_NEEDS_RISK,
    RISK_NEEDS_OBJECTIVE,
    TWO_FLOORS,
    @Doubt
    ABSURD_RATE,
    @Doubt
    RATE_IS_A_FRACTION,
    UNKNOWN_SOLVER,
    BAD_PARAMETERS,
    UNKNOWN_PARAMETER,
    PARAMETER_IS_NO_NUMBER,
    GRID_TOO_LARGE,
    BAD_SOLVER_CLASS,
    BAD_SOLVER_PROVIDER,
    SOLVER_ANNOUNCED_TWICE,
    FLAG_NEEDS_FLAG
}
