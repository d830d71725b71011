package io.semidev.reports.internal;

import io.semidev.core.diagnostic.Code;

/** What is refused of records and output files. */
public enum ReportCode implements Code {
    FILE_IS_NOT_OURS,
    OUTPUT_IN_SOURCE,
    OUTPUT_IS_INPUT,
    UNKNOWN_BASE,
    NO_RECORD,
    LATER_RECORD,
    NOT_A_RECORD,
    DAMAGED_RECORD,
    EMPTY_BASELINE
}
