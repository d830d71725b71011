package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.mandate.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Parses one rule and gives its names their meaning.
 *
 * <pre>
 * rule = sum (("&lt;=" | "&gt;=" | "=") sum)+
 * sum  = ["-"] term (("+" | "-") term)*
 * term = number | [number "*"] (name | "each" column)
 * </pre>
 */
final class RuleParser {
    /** Rounded weights can sum to a little over 1. */
    private static final double MOST_OWN_WEIGHT = 1.01;

    private final Operand eachOperand = Operand.weightOf(Operand.Kind.EACH, "", "each", new int[0], null);
    private final RuleScanner scanner;
    private final Vocabulary vocabulary;
    private final Consumer<Diagnostic> warnings;
    private Vocabulary.@Nullable Family each;

    /** One side of a comparison. */
    private static final class Side {
        final Map<Operand, Double> terms = new LinkedHashMap<>();
        int start;
        double constant;

        /** The part of the constant that has a percent sign, in percentage points. */
        double points;

        boolean hasNumber;

        /** The largest number without a percent sign, and where it stands. */
        double bareNumber;

        int barePosition;

        /** The value of the last name, if it could also be read as a number. */
        double nameAsNumber = Double.NaN;
    }

    private RuleParser(Limit limit, Vocabulary vocabulary, Consumer<Diagnostic> warnings) {
        this.scanner = new RuleScanner(limit);
        this.vocabulary = vocabulary;
        this.warnings = warnings;
    }

    /** @throws InputException with the place of the fault */
    static Rule parse(Limit limit, Vocabulary vocabulary, Consumer<Diagnostic> warnings) {
        RuleParser parser = new RuleParser(limit, vocabulary, warnings);
        List<Rule.Comparison> comparisons = parser.chain();
        return new Rule(limit, parser.each == null ? List.of() : parser.each.members(), comparisons);
    }

    private List<Rule.Comparison> chain() {
        List<Rule.Comparison> comparisons = new ArrayList<>();
        Side left = sum();
        int direction = 0;
        do {
            int position = scanner.position;
            int relation = relation();
            if (relation * direction < 0) {
                throw scanner.error(position, RuleCode.MIXED_CHAIN.of());
            }
            direction = relation != 0 ? relation : direction;
            Side right = sum();
            merge(comparisons, compare(left, relation, right));
            left = right;
        } while (!scanner.atEnd());
        return comparisons;
    }

    /** −1 for ≤, 0 for = and +1 for ≥. */
    private int relation() {
        int position = scanner.position;
        if (scanner.accept("<=", "≤")) {
            return -1;
        }
        if (scanner.accept(">=", "≥")) {
            return 1;
        }
        if (scanner.accept("<", ">", "=<", "=>")) {
            throw scanner.error(position, RuleCode.STRICT_COMPARISON.of());
        }
        if (scanner.accept("==", "=")) {
            return 0;
        }
        throw scanner.accept("*")
                ? scanner.error(position, RuleCode.NUMBER_AFTER_NAME.of())
                : scanner.expected("<=, >=, =, + or -");
    }

    private Side sum() {
        Side side = new Side();
        side.start = scanner.position;
        term(side, scanner.accept("-", "−") ? -1 : 1);
        while (true) {
            if (scanner.accept("+")) {
                term(side, 1);
            } else if (scanner.accept("-", "−")) {
                term(side, -1);
            } else {
                return side;
            }
        }
    }

    private void term(Side side, double sign) {
        int start = scanner.position;
        String name = scanner.knownName(vocabulary.names);
        int nameEnd = scanner.position;
        scanner.position = start;
        RuleScanner.Numeral number = name != null && name.contains(",") ? null : scanner.number();
        if (number != null && scanner.accept("*")) {
            side.terms.merge(operand(), sign * number.value(), Double::sum);
        } else if (number != null && nameEnd < scanner.position) {
            side.constant += sign * number.value();
            side.points += number.percent() ? sign * number.written() : 0;
            side.hasNumber = true;
            if (!number.percent() && number.value() > side.bareNumber) {
                side.bareNumber = number.value();
                side.barePosition = start;
            }
        } else {
            side.nameAsNumber = number != null && nameEnd == scanner.position ? number.value() : Double.NaN;
            scanner.position = start;
            side.terms.merge(operand(), sign, Double::sum);
        }
    }

    private Operand operand() {
        int start = scanner.position;
        if (scanner.acceptKeyword("each")) {
            return each();
        }
        String name = scanner.name(vocabulary.names, vocabulary.qualified);
        if (name.isEmpty()) {
            throw scanner.expected("a name or a number");
        }
        List<Operand> meanings =
                (vocabulary.names.find(name).isEmpty() ? vocabulary.qualified : vocabulary.names).find(name);
        if (meanings.isEmpty()) {
            throw scanner.error(start, vocabulary.unknown(name));
        } else if (meanings.size() > 1) {
            List<String> qualified =
                    meanings.stream().map(Operand::qualifiedName).toList();
            throw scanner.error(start, RuleCode.AMBIGUOUS_NAME.of(name, qualified));
        }
        vocabulary.remarksOn(meanings.get(0)).forEach(warnings);
        return usable(meanings.get(0), start);
    }

    private Operand each() {
        int start = scanner.position;
        String column = scanner.name(vocabulary.families);
        List<Vocabulary.Family> found = vocabulary.families.find(column);
        if (found.isEmpty()) {
            throw scanner.error(start, RuleCode.UNKNOWN_EACH.of(column, vocabulary.families.suggest(column)));
        } else if (found.size() > 1) {
            throw scanner.error(start, RuleCode.AMBIGUOUS_EACH.of(column));
        } else if (each != null && !each.equals(found.get(0))) {
            throw scanner.error(start, RuleCode.SECOND_EACH.of());
        }
        each = found.get(0);
        if (each.members().isEmpty()) {
            throw scanner.error(start, RuleCode.EMPTY_EACH.of(column));
        }
        each.remarks().forEach(warnings);
        usable(each.members().get(0), start);
        return eachOperand;
    }

    private Operand usable(Operand operand, int position) {
        if (operand.fault != null) {
            throw scanner.error(position, operand.fault);
        }
        return operand;
    }

    /** Names go to the left and numbers to the right, unless the left has no names. */
    private Rule.Comparison compare(Side left, int relation, Side right) {
        double flip = left.terms.isEmpty() ? -1 : 1;
        Map<Operand, Double> terms = new LinkedHashMap<>(left.terms);
        right.terms.forEach((operand, coefficient) -> terms.merge(operand, -flip * coefficient, Double::sum));
        if (terms.isEmpty()) {
            throw scanner.error(left.start, RuleCode.NUMBERS_COMPARED.of());
        }
        String text = scanner.textFrom(left.start);
        double end = new AttributeUnits(text, terms, vocabulary.maxShort, warnings)
                        .end(flip * (right.constant - left.constant), flip * (right.points - left.points))
                + 0.0;
        List<Double> offsets = takeOwnAttributes(text, terms);
        Rule.Comparison comparison = new Rule.Comparison(
                text,
                flip * relation >= 0 ? end : Double.NEGATIVE_INFINITY,
                terms,
                flip * relation <= 0 ? end : Double.POSITIVE_INFINITY,
                offsets);
        checkMeaning(comparison, left, right);
        checkMeaning(comparison, right, left);
        return comparison;
    }

    /** Beside {@code each}, an attribute is the member's own number. It leaves the terms, and becomes an offset for each member. */
    private List<Double> takeOwnAttributes(String text, Map<Operand, Double> terms) {
        List<Operand> attributes = terms.keySet().stream()
                .filter(term -> term.kind == Operand.Kind.ATTRIBUTE)
                .toList();
        if (each == null || !terms.containsKey(eachOperand) || attributes.isEmpty()) {
            return List.of();
        }
        double[] offsets = new double[each.members().size()];
        for (Operand attribute : attributes) {
            double coefficient = Objects.requireNonNull(terms.remove(attribute));
            double[] own = vocabulary.ownValues(attribute, each);
            Arrays.setAll(offsets, member -> offsets[member] + coefficient * own[member]);
        }
        double largest = Arrays.stream(offsets).map(Math::abs).max().orElseThrow()
                / Math.abs(terms.getOrDefault(eachOperand, 1.0));
        if (largest > MOST_OWN_WEIGHT + vocabulary.maxShort) {
            warnings.accept(RuleCode.ATTRIBUTE_IS_NO_WEIGHT.of(text, attributes.get(0).name, largest));
        }
        return Arrays.stream(offsets).boxed().toList();
    }

    /** Refuses what parses but was probably meant otherwise. */
    private void checkMeaning(Rule.Comparison comparison, Side side, Side other) {
        boolean ofWeights = !comparison.involves(Operand.Kind.ATTRIBUTE);
        double reach = comparison.terms().values().stream()
                .mapToDouble(Math::abs)
                .max()
                .orElseThrow();
        if (ofWeights && side.bareNumber > Math.max(1, reach)) {
            throw scanner.error(
                    side.barePosition, RuleCode.WEIGHT_IS_A_FRACTION.of(side.bareNumber, side.bareNumber / 100));
        }
        boolean couldBeEnd = ofWeights ? side.nameAsNumber <= 1 : side.nameAsNumber >= 0;
        if (couldBeEnd && side.terms.size() == 1 && !side.hasNumber && !other.hasNumber) {
            throw scanner.error(side.start, RuleCode.NUMBER_OR_NAME.of());
        }
    }

    /** Two links of a chain on the same sum make one comparison with two ends. */
    private static void merge(List<Rule.Comparison> comparisons, Rule.Comparison next) {
        Rule.Comparison last = comparisons.isEmpty() ? null : comparisons.get(comparisons.size() - 1);
        if (last != null && last.terms().equals(next.terms()) && last.offsets().equals(next.offsets())) {
            double least = Math.max(last.least(), next.least());
            double most = Math.min(last.most(), next.most());
            comparisons.set(
                    comparisons.size() - 1,
                    new Rule.Comparison(last.text(), least, next.terms(), most, next.offsets()));
        } else {
            comparisons.add(next);
        }
    }
}
