package io.semidev.reports.results;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a benchmark ran, and on which code.
 *
 * @param kernels "vector" or "scalar"
 */
public record Machine(
        @Nullable String cpu,
        @Nullable Integer cores,
        @Nullable Long memoryBytes,
        @Nullable String os,
        @Nullable String jvm,
        @Nullable String kernels,
        @Nullable String commit,
        @Nullable Map<String, String> libraries) {

    /** Where the system does not tell the model, {@code cpu} is one word for the architecture, such as aarch64. */
    public boolean namesItsProcessor() {
        return cpu != null && cpu.contains(" ");
    }

    /** Two machines with the same description give comparable times. */
    public String description() {
        return Stream.of(cpu, cores == null ? null : cores + " cores", os, jvm)
                .filter(Objects::nonNull)
                .reduce((left, right) -> left + ", " + right)
                .orElse("an unknown machine");
    }
}
