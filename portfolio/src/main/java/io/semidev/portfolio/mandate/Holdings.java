package io.semidev.portfolio.mandate;

import io.semidev.core.internal.Checks;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.Positions;
import io.semidev.data.accounts.Statement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** What is held now, by name. It may include what cannot be invested in, such as cash. A short position is negative, and needs {@link Mandate#withMaxShort}. Immutable. */
public final class Holdings {
    private static final String UNTITLED = "the holdings";

    /** Weights add up to about 1 or 100. */
    private static final double MOST_WEIGHT = 110;

    private final Positions positions;

    /** From a source's assets to the positions under their names. */
    private final Function<List<String>, Positions> matcher;

    private Holdings(Positions positions, Function<List<String>, Positions> matcher) {
        this.positions = positions;
        this.matcher = matcher;
    }

    /** From weights or market values, which are scaled to sum to 1. Beside a budget, they are money if they sum to over 110. */
    public static Holdings of(Map<String, Double> values) {
        boolean inMoney =
                values.values().stream().mapToDouble(Double::doubleValue).sum() > MOST_WEIGHT;
        Positions given = new Positions(UNTITLED, checked(values), inMoney, Map.of(), Set.of(), List.of());
        return new Holdings(given, given::matchedTo);
    }

    /** From numbers of shares, which {@link Mandate#withPrices} values. A share of {@code CASH} is worth 1. */
    public static Holdings ofShares(Map<String, Double> shares) {
        Positions given = new Positions(UNTITLED, Map.of(), true, checked(shares), Set.of(), List.of());
        return new Holdings(given, given::matchedTo);
    }

    private static Map<String, Double> checked(Map<String, Double> amounts) {
        amounts.forEach((asset, amount) -> Checks.finite("the holding of " + asset, amount));
        if (amounts.values().stream().noneMatch(amount -> amount > 0)) {
            throw AccountCode.HOLDINGS_ALL_ZERO.refuse();
        }
        return new TreeMap<>(amounts);
    }

    /**
     * Reads a table of assets with a column headed {@code weight}, {@code value}, {@code shares} or the like, in any format that
     * returns can have. Weights and values come before shares, and the rows of one asset are added up.
     *
     * @throws InputException if there is no such column, or a holding is no number
     */
    public static Holdings read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** The same, where {@link ReadOptions#withValueColumn} names a column of values or shares. */
    public static Holdings read(Path file, ReadOptions options) {
        Function<List<String>, Positions> statement = Statement.read(file, options);
        return new Holdings(statement.apply(List.of()), statement);
    }

    Holdings matchedTo(List<String> assets) {
        return new Holdings(matcher.apply(assets), matcher);
    }

    /** The file, for messages. */
    public String name() {
        return positions.name();
    }

    /** The amounts as given, and what had to be assumed or left out in reading them. */
    public Positions positions() {
        return positions;
    }
}
