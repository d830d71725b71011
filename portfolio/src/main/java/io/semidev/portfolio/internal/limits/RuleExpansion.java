package io.semidev.portfolio.internal.limits;

import io.semidev.data.InputException;
import io.semidev.portfolio.internal.rules.Operand;
import io.semidev.portfolio.internal.rules.Rule;
import io.semidev.portfolio.internal.rules.RuleCode;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells out a universe's rules for the assets of one sample. An asset that the sample or a snapshot lacks weighs 0. */
final class RuleExpansion {
    private static final int ABSENT = -1;

    /** By asset of the universe: its position in the sample. */
    private final int[] positions;

    private final int size;
    private int sums;

    private RuleExpansion(Universe universe, int[] assets) {
        size = assets.length;
        positions = new int[universe.assets.size()];
        Arrays.fill(positions, ABSENT);
        for (int position = 0; position < size; position++) {
            positions[assets[position]] = universe.isBarred(assets[position]) ? ABSENT : position;
        }
    }

    /** @throws InputException past {@link Mandate#MAX_SUMS} */
    static List<Constraint> of(Universe universe, int[] assets) {
        return universe.rules.stream()
                .map(new RuleExpansion(universe, assets)::expand)
                .toList();
    }

    private Constraint expand(Rule rule) {
        List<Clause> clauses = new ArrayList<>();
        for (Rule.Comparison comparison : rule.comparisons()) {
            String label = rule.limit().text() + (rule.comparisons().size() > 1 ? " (" + comparison.text() + ")" : "");
            List<Operand> alone = comparison.terms().size() > 1
                    ? List.of()
                    : comparison.involves(Operand.Kind.EACH)
                            ? rule.each()
                            : List.copyOf(comparison.terms().keySet());
            int[] bounded = alone.stream()
                    .filter(operand -> operand.kind == Operand.Kind.ASSET)
                    .flatMapToInt(this::present)
                    .toArray();
            double factor = comparison.terms().values().iterator().next();
            if (bounded.length > 0 && factor != 0) {
                double[] offsets = offsetsByPosition(rule, comparison);
                clauses.add(Clause.onWeights(
                        LimitCode.RULE.of(label), comparison.least(), comparison.most(), bounded, factor, offsets));
            } else if (comparison.involves(Operand.Kind.EACH)) {
                for (int index = 0; index < rule.each().size(); index++) {
                    Operand member = rule.each().get(index);
                    if (present(member).findAny().isPresent()) {
                        Clause clause = sum(rule, label + " (" + member.name + ")", comparison, member);
                        clauses.add(
                                comparison.offsets().isEmpty()
                                        ? clause
                                        : clause.offsetBy(comparison.offsets().get(index)));
                    }
                }
            } else {
                clauses.add(sum(rule, label, comparison, null));
            }
        }
        return new Constraint(LimitCode.RULE.of(rule.limit().text()), Quantity.SUM, clauses);
    }

    private double[] offsetsByPosition(Rule rule, Rule.Comparison comparison) {
        double[] offsets = new double[comparison.offsets().isEmpty() ? 0 : size];
        for (int member = 0; member < comparison.offsets().size(); member++) {
            double offset = comparison.offsets().get(member);
            present(rule.each().get(member)).forEach(position -> offsets[position] = offset);
        }
        return offsets;
    }

    private IntStream present(Operand operand) {
        return Arrays.stream(operand.assets).map(asset -> positions[asset]).filter(position -> position != ABSENT);
    }

    private Clause sum(Rule rule, String label, Rule.Comparison comparison, @Nullable Operand member) {
        if (++sums > Mandate.MAX_SUMS) {
            throw InputException.of(
                    RuleCode.TOO_MANY_SUMS.of(Mandate.MAX_SUMS).at(rule.limit().place(0)));
        }
        double[] coefficients = new double[size];
        comparison.terms().forEach((term, coefficient) -> {
            Operand operand = term.kind == Operand.Kind.EACH ? Objects.requireNonNull(member) : term;
            for (int index = 0; index < operand.assets.length; index++) {
                int position = positions[operand.assets[index]];
                if (position != ABSENT) {
                    coefficients[position] += coefficient * operand.values[index];
                }
            }
        });
        boolean isShare = !comparison.involves(Operand.Kind.ATTRIBUTE);
        return Clause.onSum(LimitCode.RULE.of(label), comparison.least(), comparison.most(), coefficients, isShare);
    }
}
