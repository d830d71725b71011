package io.semidev.portfolio.internal.rules;

import io.semidev.core.Diagnostic;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Puts the end of a comparison into the unit of its attributes, and warns where the two seem a hundredfold apart. */
final class AttributeUnits {
    private final String text;
    private final Map<Operand, Double> terms;
    private final Consumer<Diagnostic> warnings;

    /** @param text the comparison, as it was typed */
    AttributeUnits(String text, Map<Operand, Double> terms, Consumer<Diagnostic> warnings) {
        this.text = text;
        this.terms = terms;
        this.warnings = warnings;
    }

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
        if (isWithin(end / factor, range)) {
            return end;
        }
        if (inPercent && range.getMin() > -1 && range.getMax() < 1 && isWithin(plain / factor, range)) {
            // A spreadsheet may keep 0.04 under such a heading, and only show it as 4%.
            warnings.accept(RuleCode.PERCENT_AS_FRACTION.of(only.name, text));
            return plain;
        }
        DoubleStream.of(100 * end, end / 100)
                .filter(meant -> isWithin(meant / factor, range))
                .findFirst()
                .ifPresent(meant -> warnings.accept(
                        RuleCode.ATTRIBUTE_SCALE.of(text, only.name, range.getMin(), range.getMax(), meant)));
        return end;
    }

    private static boolean isWithin(double value, DoubleSummaryStatistics range) {
        return value >= range.getMin() && value <= range.getMax();
    }
}
