package io.semidev.data.internal.dates;

import java.util.Arrays;
import java.util.Locale;

/**
 * How far apart periods are, and what returns over such a period look like. A typical return is the median absolute one:
 * for shares about 1% a day and 5% a month, for bonds a fifth of that, for crypto-currencies three times as much.
 */
public enum Frequency {
    INTRADAY(0, 0.9, 0.01, 0.05, 1),
    DAILY(0.9, 4.5, 0.03, 0.12, 1),
    WEEKLY(5, 10, 0.06, 0.25, 2),
    MONTHLY(25, 35, 0.13, 0.45, 3),
    QUARTERLY(80, 100, 0.25, 0.8, 5),
    ANNUAL(350, 380, 0.5, 1.5, 10),
    UNKNOWN(0, 0, 0.12, 0.6, 3);

    static final double MILLIS_PER_DAY = 86_400_000;

    private final double fewestDays;
    private final double mostDays;

    /** A typical return up to this is a fraction beyond reasonable doubt. */
    public final double surelyFraction;

    /** A typical return from this on is in percent beyond reasonable doubt. */
    public final double surelyPercent;

    /** A return above this is more often an error in the data than an event. */
    public final double suspectGain;

    Frequency(double fewestDays, double mostDays, double surelyFraction, double surelyPercent, double suspectGain) {
        this.fewestDays = fewestDays;
        this.mostDays = mostDays;
        this.surelyFraction = surelyFraction;
        this.surelyPercent = surelyPercent;
        this.suspectGain = suspectGain;
    }

    static Frequency ofDays(double days) {
        for (Frequency frequency : values()) {
            if (days >= frequency.fewestDays && days < frequency.mostDays) {
                return frequency;
            }
        }
        return UNKNOWN;
    }

    /** The median distance in days between sorted times, or NaN for fewer than two. */
    static double medianDays(long[] millis) {
        long[] steps = new long[Math.max(0, millis.length - 1)];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = millis[i + 1] - millis[i];
        }
        Arrays.sort(steps);
        return steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2] / MILLIS_PER_DAY;
    }

    /** "monthly period", or plain "period". */
    public String describe(String noun) {
        return this == UNKNOWN ? noun : name().toLowerCase(Locale.ROOT) + " " + noun;
    }
}
