package io.semidev.portfolio.mandate;

import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Wording;
import io.semidev.core.internal.Checks;
import io.semidev.data.AssetTable;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.portfolio.internal.accounts.AccountCode;
import io.semidev.portfolio.internal.accounts.Positions;
import io.semidev.portfolio.internal.accounts.Statement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What is held now, by name. It may include what cannot be invested in, such as cash. A short position is negative, and needs {@link Mandate#withMaxShort}. Immutable. */
public final class Holdings {
    private static final String UNTITLED = "the holdings";

    /** Weights add up to about 1 or 100. */
    private static final double MOST_WEIGHT = 110;

    private final String name;
    private final Positions positions;

    /** Kept until the source is known, since it decides which column has the names. Empty if there was no file. */
    private final List<AssetRows> tables;

    private Holdings(String name, Positions positions, List<AssetRows> tables) {
        this.name = name;
        this.positions = positions;
        this.tables = tables;
    }

    /** From weights or market values, which are scaled to sum to 1. Beside a budget, they are money if they sum to over 110. */
    public static Holdings of(Map<String, Double> values) {
        boolean inMoney =
                values.values().stream().mapToDouble(Double::doubleValue).sum() > MOST_WEIGHT;
        return new Holdings(
                UNTITLED, new Positions(checked(values), inMoney, Map.of(), Set.of(), List.of()), List.of());
    }

    /** From numbers of shares, which {@link Mandate#withPrices} values. A share of {@code CASH} is worth 1. */
    public static Holdings ofShares(Map<String, Double> shares) {
        return new Holdings(UNTITLED, new Positions(Map.of(), true, checked(shares), Set.of(), List.of()), List.of());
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
        return ofTables(Statement.tables(file, options), List.of());
    }

    /** The same for a table that has been read. */
    public static Holdings of(AssetTable table) {
        return ofTables(List.of(table.internal()), List.of());
    }

    private static Holdings ofTables(List<AssetRows> tables, List<String> assets) {
        return new Holdings(Printable.of(tables.get(0).source().name()), Statement.of(tables, assets), tables);
    }

    Holdings matchedTo(List<String> assets) {
        return tables.isEmpty()
                ? new Holdings(name, positions.matchedTo(assets, name), tables)
                : ofTables(tables, assets);
    }

    /** The file, for messages. */
    public String name() {
        return name;
    }

    /** The weights or values as given; empty if only shares were. */
    public Map<String, Double> values() {
        return positions.values();
    }

    /** Whether the {@link #values} are money rather than weights. */
    public boolean isInMoney() {
        return positions.inMoney();
    }

    /** Empty unless shares were given. */
    public Map<String, Double> shares() {
        return positions.shares();
    }

    /** Whether a holding is money, such as {@code CASH} or a broker's sweep fund. */
    public boolean isCash(String holding) {
        return positions.isCash(holding);
    }

    /** What had to be assumed or left out in reading. */
    public List<String> warnings() {
        return Wording.messages(positions.warnings());
    }
}
