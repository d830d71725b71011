package io.semidev.core.internal.diagnostic;

enum TestCode implements Code {
    GAPS,
    CAP,
    IN_FILE,
    SPELLED
}
