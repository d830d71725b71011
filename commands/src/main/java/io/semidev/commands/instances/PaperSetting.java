package io.semidev.commands.instances;

import io.semidev.core.Sample;
import io.semidev.data.ReadOptions;
import java.util.Arrays;

/** What the paper's experiments fix. */
public final class PaperSetting {
    private PaperSetting() {}

    /** The options that cut a file to the paper's sample, July 1963 to May 2023, and drop the assets with a gap in it. */
    public static ReadOptions dates() {
        return ReadOptions.defaults()
                .withFrom("1963-07")
                .withTo("2023-05")
                .withMissing(ReadOptions.Missing.DROP_ASSETS)
                .withCommonDates(true);
    }

    /** The floor ρ + ε, where ρ is a fifth of the assets' average mean. */
    public static double floor(Sample sample, double radius) {
        return radius + 0.2 * Arrays.stream(sample.internal().means()).average().orElseThrow();
    }
}
