package io.semidev.reports.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale. A missing or non-finite number is an empty cell. */
public final class Numbers {
    private Numbers() {}

    public static String fixed(@Nullable Double value, int decimals) {
        return isKnown(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "";
    }

    public static String percent(double fraction, int decimals) {
        return Double.isFinite(fraction) ? fixed(100 * fraction, decimals) + "%" : "";
    }

    public static String scientific(@Nullable Double value) {
        return isKnown(value) ? String.format(Locale.ROOT, "%.1e", value) : "";
    }

    public static String significant(@Nullable Double value, int digits) {
        return value != null && Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }

    /** Digits that read back as the same double. */
    public static String exact(@Nullable Double value) {
        return isKnown(value) ? String.valueOf(value) : "";
    }

    public static String whole(@Nullable Long value) {
        return value == null ? "" : value.toString();
    }

    /** Three digits, in seconds or milliseconds. */
    public static String duration(@Nullable Double seconds) {
        if (seconds == null) {
            return "";
        }
        return seconds >= 1 ? significant(seconds, 3) + " s" : significant(1000 * seconds, 3) + " ms";
    }

    private static boolean isKnown(@Nullable Double value) {
        return value != null && Double.isFinite(value);
    }
}
