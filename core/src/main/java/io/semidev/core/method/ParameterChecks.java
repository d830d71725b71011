package io.semidev.core.method;

import io.semidev.core.internal.CoreCode;

/** Refuses values that no method could take for a parameter. */
public final class ParameterChecks {
    private ParameterChecks() {}

    public static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw CoreCode.BAD_PARAMETER.refuse(name, false, value);
        }
    }

    public static int iterations(double value) {
        if (!(value >= 1 && value == (int) value)) {
            throw CoreCode.BAD_PARAMETER.refuse("iterations", true, value);
        }
        return (int) value;
    }
}
