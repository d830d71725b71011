package io.semidev.portfolio.mandate;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.RuleLine;
import io.semidev.portfolio.internal.rules.RuleCode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One rule on the weights, such as {@code Tech + Health >= 30%}. Its names get their meaning when it meets a table of
 * returns, and only then can its text be found faulty. Immutable.
 *
 * <pre>{@code
 * Limit.of("5% <= each sector <= 20%");
 * Limit.onEach("sector").between(0.05, 0.2);
 * Limit.on("Asia").plus(-0.5, "Europe").atMost(0);
 * }</pre>
 */
public final class Limit {
    private final RuleLine line;

    private Limit(RuleLine line) {
        this.line = line;
    }

    /** A rule in the syntax of {@code --limit}. */
    public static Limit of(String rule) {
        return new Limit(new RuleLine(rule.strip(), "the limit '" + Phrases.cut(rule.strip()) + "'", 0));
    }

    /**
     * The rules of a text file, one a line. {@code #} starts a comment.
     *
     * @throws InputException if the file cannot be read or holds no rule
     */
    public static List<Limit> read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** The same, where of the options only the encoding counts. */
    public static List<Limit> read(Path file, ReadOptions options) {
        return RuleLine.read(file, options).stream().map(Limit::new).toList();
    }

    /** Starts a limit on the total weight of these assets or groups, or on an attribute's weighted average. */
    public static Sum on(String name, String... others) {
        return new Sum(Stream.concat(Stream.of(name), Arrays.stream(others))
                .map(Limit::quoted)
                .collect(Collectors.joining(" + ")));
    }

    /** Starts a limit that holds for every asset. */
    public static Sum onEachAsset() {
        return new Sum("each asset");
    }

    /** Starts a limit that holds for every group in a column of the {@link Groups}. */
    public static Sum onEach(String column) {
        return new Sum("each " + quoted(column));
    }

    /** The side of a limit that is made of names. Ends are fractions, or in an attribute's own unit. Immutable. */
    public static final class Sum {
        private final String text;

        private Sum(String text) {
            this.text = text;
        }

        public Sum plus(double coefficient, String name) {
            return new Sum(
                    text + (coefficient < 0 ? " - " : " + ") + number(Math.abs(coefficient)) + " * " + quoted(name));
        }

        public Limit atMost(double most) {
            return of(text + " <= " + number(most));
        }

        public Limit atLeast(double least) {
            return of(text + " >= " + number(least));
        }

        public Limit exactly(double value) {
            return of(text + " = " + number(value));
        }

        public Limit between(double least, double most) {
            return of(number(least) + " <= " + text + " <= " + number(most));
        }
    }

    private static String quoted(String name) {
        return name.matches("\\p{L}\\w*") && !name.equalsIgnoreCase("each")
                ? name
                : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Always with a decimal point, so that it is not taken for an asset that has a number for a name. */
    private static String number(double value) {
        if (!Double.isFinite(value)) {
            throw RuleCode.LIMIT_NOT_FINITE.refuse(value);
        }
        return Double.toString(value);
    }

    /** The rule as it was typed. */
    public String text() {
        return line.text();
    }

    /** For messages: the file, line and column of a character of the text. */
    public String place(int index) {
        return line.origin() + ", column " + (line.indent() + index + 1);
    }

    @Override
    public String toString() {
        return text();
    }
}
