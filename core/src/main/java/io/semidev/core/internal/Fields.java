package io.semidev.core.internal;

import java.util.function.Consumer;

/**
 * The fields of an immutable class that has many withers. It holds them in a final field and never changes them afterwards, which makes
 * sharing it safe. The copy is shallow, so each field must be immutable itself.
 */
public abstract class Fields<F extends Fields<F>> implements Cloneable {
    /** A changed copy. */
    @SuppressWarnings("unchecked")
    public final F with(Consumer<F> change) {
        try {
            F copy = (F) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
