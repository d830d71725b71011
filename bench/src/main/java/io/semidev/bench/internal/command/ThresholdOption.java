package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.commands.Words;
import io.semidev.reports.internal.bench.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that {@code compare} and {@code ab} share. */
final class ThresholdOption {
    @Option(
            names = "--threshold",
            paramLabel = "SHARE",
            description = "The slowdown that counts, such as 3%%. Default: 10%%.")
    private @Nullable String typed;

    double share() {
        if (typed == null) {
            return Comparison.DEFAULT_THRESHOLD;
        }
        double threshold = Words.fraction("--threshold", typed, "a percentage");
        // A bare 3 is far more likely to mean 3% than four times the time.
        if (!(threshold > 0 && (threshold < 1 || typed.endsWith("%")))) {
            throw BenchCode.BAD_THRESHOLD.refuse(typed);
        }
        return threshold;
    }
}
