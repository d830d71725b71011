package io.semidev.data.internal.values;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The labels of a table's periods, which remember those that gaps cost: time passed in them too. Immutable. */
public final class PeriodLabels extends AbstractList<String> implements RandomAccess {
    private final List<String> kept;
    private final List<String> all;

    PeriodLabels(List<String> kept, List<String> all) {
        this.kept = kept;
        this.all = all;
    }

    /** These labels, with those of any periods that were dropped from among them. */
    public static List<String> withDropped(List<String> labels) {
        return labels instanceof PeriodLabels own ? own.all : labels;
    }

    @Override
    public String get(int period) {
        return kept.get(period);
    }

    @Override
    public int size() {
        return kept.size();
    }
}
