package io.semidev.core.diagnostic;

import io.semidev.core.Diagnostic;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * Diagnostics in the shape of the released lists of sentences. They are worded only when they are read, and can be had back
 * as data, so a record with such a list needs no further component. Immutable.
 */
final class Sentences extends AbstractList<String> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    final transient List<Diagnostic> diagnostics;

    Sentences(List<Diagnostic> diagnostics) {
        this.diagnostics = List.copyOf(diagnostics);
    }

    @Override
    public String get(int index) {
        return diagnostics.get(index).message();
    }

    @Override
    public int size() {
        return diagnostics.size();
    }

    private Object writeReplace() {
        return List.copyOf(this);
    }
}
