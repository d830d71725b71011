package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.commands.Converters;
import io.semidev.reports.internal.bench.Comparison;
import picocli.CommandLine.Option;

/** The flag that {@code compare} and {@code ab} share. */
final class ThresholdOption {
    @Option(
            names = "--threshold",
            paramLabel = "SHARE",
            converter = Converters.Fraction.class,
            description = "The slowdown that counts, such as 3%%. Default: 10%%.")
    private double threshold = Comparison.DEFAULT_THRESHOLD;

    double share() {
        // A bare 3 is far more likely to mean 3% than four times the time.
        if (!(threshold > 0 && threshold < 1)) {
            throw BenchCode.BAD_THRESHOLD.refuse(threshold);
        }
        return threshold;
    }
}
