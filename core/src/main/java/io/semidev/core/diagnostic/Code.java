package io.semidev.core.diagnostic;

import java.util.List;
import java.util.Locale;

/**
 * A kind of warning or refusal, or a phrase that several of them share. Each module lists its codes in an enum, and words
 * them in a properties file of the same name and package, in the notation of {@link Template}. The file is read when its
 * first sentence is needed.
 */
public interface Code {
    String name();

    /** The enum. */
    Class<?> getDeclaringClass();

    /** As users see it, and as the properties file has it: {@code FLAT_MODEL} is {@code flat-model}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    default Diagnostic.Severity severity() {
        try {
            return getDeclaringClass().getField(name()).isAnnotationPresent(Doubt.class)
                    ? Diagnostic.Severity.DOUBT
                    : Diagnostic.Severity.WARNING;
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException("a code must be a constant of an enum", e);
        }
    }

    /** The arguments must be immutable, since they are worded later. */
    default Diagnostic of(Object... arguments) {
        return new Message(this, List.of(arguments), null);
    }

    /** For a value that the user chose. A broken invariant of ours is a plain {@link IllegalArgumentException}. */
    default BadArgumentException refuse(Object... arguments) {
        return new BadArgumentException(of(arguments));
    }
}
