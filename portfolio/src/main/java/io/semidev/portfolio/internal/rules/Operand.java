package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Diagnostic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a name in a rule stands for: a weighted sum over the assets that can be held. Compared by identity. */
public final class Operand {
    /** What kind of thing the name is. */
    public enum Kind {
        ASSET,
        GROUP,
        ATTRIBUTE,

        /** The place of {@code each} in a rule. */
        EACH
    }

    public final Kind kind;
    public final String name;
    public final int[] assets;
    public final double[] values;

    /** The column of a group or an attribute, and {@code asset} for an asset. */
    final String column;

    /** Why no rule may use this name, or null. */
    final @Nullable Diagnostic fault;

    /** Whether the values are percentage points, by the heading of their column. */
    final boolean inPercent;

    Operand(
            Kind kind,
            String column,
            String name,
            int[] assets,
            double[] values,
            boolean inPercent,
            @Nullable Diagnostic fault) {
        this.inPercent = inPercent;
        this.kind = kind;
        this.column = column;
        this.name = name;
        this.assets = assets;
        this.values = values;
        this.fault = fault;
    }

    /** The total weight of these assets. */
    static Operand weightOf(Kind kind, String column, String name, int[] assets, @Nullable Diagnostic fault) {
        double[] ones = new double[assets.length];
        Arrays.fill(ones, 1);
        return new Operand(kind, column, name, assets, ones, false, fault);
    }

    /** A spelling that nothing else has. */
    String qualifiedName() {
        return column + ":" + name;
    }
}
