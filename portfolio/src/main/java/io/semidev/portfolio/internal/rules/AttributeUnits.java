package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Diagnostic;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;

/** Puts the end of a comparison, whose text this is, into the unit of its attributes, and doubts it where the two seem a hundredfold apart. */
record AttributeUnits(String text, Map<Operand, Double> terms, double maxShort, Consumer<Diagnostic> warnings) {
    /** Halfway to a hundredfold. */
    private static final double FAR = 10;

    /**
     * Under a heading such as "Yield %", both 4% and 4 mean the column's 4.
     *
     * @param plain the end, with 4% as 0.04
     * @param points the part of it that has a percent sign, with 4% as 4
     */
    double end(double plain, double points) {
        boolean inPercent = points != 0 && terms.keySet().stream().allMatch(operand -> operand.inPercent);
        double end = inPercent ? (plain - points / 100) + points : plain;
        Operand only = terms.keySet().iterator().next();
        double factor = terms.getOrDefault(only, 0.0);
        if (terms.size() > 1 || only.kind != Operand.Kind.ATTRIBUTE || factor == 0) {
            return end;
        }
        DoubleSummaryStatistics range = Arrays.stream(only.values).summaryStatistics();
        // Short positions take an average beyond its terms.
        double beyond = maxShort * (range.getMax() - range.getMin());
        double stated = end / factor;
        if (stated == 0 || (stated >= range.getMin() - beyond && stated <= range.getMax() + beyond)) {
            return end;
        }
        boolean tooSmall = Math.abs(stated) < Math.min(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double meant = tooSmall ? 100 * end : end / 100;
        // A fraction beside scores is a slip even if the score that was meant is out of reach.
        boolean farOff = stated > 0 && stated < Math.min(1, range.getMin() / FAR);
        if (farOff || (meant / factor >= range.getMin() && meant / factor <= range.getMax())) {
            warnings.accept(RuleCode.ATTRIBUTE_SCALE.of(text, only.name, range.getMin(), range.getMax(), meant));
        }
        return end;
    }
}
