package io.semidev.core.diagnostic;

import java.util.List;
import java.util.Optional;

/** A warning, or the reason for a refusal. Programs should test its code: the wording may change. Immutable. */
public interface Diagnostic {
    /** Whether work goes on after a diagnostic. */
    enum Severity {
        /** The answer is right, and this is worth knowing before acting on it. */
        WARNING,
        /** The answer could be wrong, so the work stops unless the caller has accepted this code. */
        DOUBT
    }

    /** Such as {@code flat-model}. Later releases keep it. */
    String code();

    default Severity severity() {
        return Severity.WARNING;
    }

    /** What the message is about: names, numbers, lists, and further diagnostics. */
    List<Object> arguments();

    /** The Java method that cures it, such as {@code ReadOptions.withMissing}, if there is one. */
    default Optional<String> option() {
        return Wording.cure(this).map(Mention::method);
    }

    /** In English, with options as Java spells them. */
    String message();

    /** The same after its place, as in "prices.csv, line 3: ...". The place is a diagnostic, or is shown by its {@code toString}. */
    default Diagnostic at(Object place) {
        return new Message(GeneralCode.LOCATED, List.of(place, this), this);
    }

    /** The same with one more sentence after it. */
    default Diagnostic followedBy(Diagnostic sequel) {
        return new Message(GeneralCode.CONTINUED, List.of(this, sequel), this);
    }
}
