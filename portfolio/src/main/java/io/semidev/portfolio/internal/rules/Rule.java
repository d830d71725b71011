package io.semidev.portfolio.internal.rules;

import io.semidev.portfolio.mandate.Limit;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A limit whose names have their meaning.
 *
 * @param each what the operand of kind {@code EACH} stands for in turn; empty if there is none
 */
public record Rule(Limit limit, List<Operand> each, List<Comparison> comparisons) {
    /**
     * least ≤ Σ coefficient · operand + offset ≤ most.
     *
     * @param text the part of the rule that says so
     * @param offsets by member of {@code each}: what its own attributes add; empty if there are none
     */
    public record Comparison(String text, double least, Map<Operand, Double> terms, double most, List<Double> offsets) {
        public boolean involves(Operand.Kind kind) {
            return terms.keySet().stream().anyMatch(operand -> operand.kind == kind);
        }

        /** Whether it bounds a sum of weights by a number that only short positions could reach. */
        private boolean hasNegativeEnd() {
            boolean adds = terms.values().stream().allMatch(coefficient -> coefficient > 0);
            boolean subtracts = terms.values().stream().allMatch(coefficient -> coefficient < 0);
            return offsets.isEmpty()
                    && !involves(Operand.Kind.ATTRIBUTE)
                    && DoubleStream.of(least, most)
                            .filter(Double::isFinite)
                            .anyMatch(end -> (adds && end < 0) || (subtracts && end > 0));
        }
    }

    boolean speaksOfShorts() {
        return comparisons.stream().anyMatch(Comparison::hasNegativeEnd);
    }
}
