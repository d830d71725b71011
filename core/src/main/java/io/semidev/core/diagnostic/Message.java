package io.semidev.core.diagnostic;

import java.util.List;
import java.util.Optional;

/** The library's diagnostics. Two are equal if their codes and arguments are. */
record Message(Code kind, List<Object> arguments) implements Diagnostic {
    @Override
    public String code() {
        return kind.id();
    }

    @Override
    public Severity severity() {
        return kind.severity();
    }

    @Override
    public Optional<String> option() {
        return Wording.cure(this).map(Mention::method);
    }

    @Override
    public String message() {
        return Wording.of(this, Spelling.JAVA);
    }

    @Override
    public String toString() {
        return message();
    }
}
