package io.semidev.core.diagnostic;

enum TestCode implements Code {
    GAPS,
    CAP,
    IN_FILE,
    SPELLED
}
