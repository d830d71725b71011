package io.semidev.commands.internal;

import io.semidev.core.internal.diagnostic.Code;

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
    ABSURD_RATE,
    UNKNOWN_SOLVER,
    BAD_SOLVER_CLASS,
    BAD_SOLVER_PROVIDER,
    SOLVER_ANNOUNCED_TWICE,
    FLAG_NEEDS_FLAG
}
