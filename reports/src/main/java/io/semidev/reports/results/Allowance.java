package io.semidev.reports.results;

import org.jspecify.annotations.Nullable;

/**
 * What a row was allowed to use. It decides the row only if the row ran into it.
 *
 * @param heapBytes null where it was not recorded
 */
public record Allowance(double seconds, @Nullable Long heapBytes) {}
