package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.assets.AssetHeadings;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the rows of one table as positions, and refuses those that are none. */
final class PositionRows {
    /** A price this near to 1 is 1, and negative positions within this share of the whole are the dust of hedges. */
    private static final double NEGLIGIBLE = 0.005;

    /**
     * One row.
     *
     * @param shares NaN if unknown
     */
    record Position(String name, double amount, double shares, boolean isCash) {}

    private final NamedRows rows;
    private final AssetRows table;
    private final ColumnProfile amounts;
    private final Optional<ColumnProfile> counts;
    private final Optional<ColumnProfile> values;
    private final Optional<ColumnProfile> sides;
    private final Consumer<Diagnostic> warnings;

    /** The amounts are weights, values or shares; the counts are shares. */
    PositionRows(NamedRows rows, ColumnProfile amounts, Optional<ColumnProfile> counts, Consumer<Diagnostic> warnings) {
        this.rows = rows;
        this.table = rows.table();
        this.amounts = amounts;
        this.counts = counts;
        this.values = table.headed(Lexicon.MARKET_VALUE);
        this.sides = table.headed(Lexicon.SIDE);
        this.warnings = warnings;
    }

    List<Position> read() {
        double whole = table.rows().stream()
                .mapToDouble(row -> table.number(row, amounts.index()))
                .filter(amount -> amount > 0)
                .sum();
        List<Position> positions = new ArrayList<>();
        List<String> smallShorts = new ArrayList<>();
        double dust = 0;
        Map<String, CellRow> firstRows = new HashMap<>();
        for (int index = 0; index < rows.names().size(); index++) {
            CellRow row = table.rows().get(index);
            String name = rows.names().get(index);
            double amount = table.number(row, amounts.index());
            boolean isInSource = rows.match().matches(name);
            boolean isCash = !isInSource && isCash(row, name);
            if (!isInSource && !isCash && amount < 0 && dust - amount < NEGLIGIBLE * whole) {
                dust -= amount;
                smallShorts.add(name);
            } else if (!Double.isNaN(amount)) {
                CellRow earlier = firstRows.putIfAbsent(name, row);
                if (earlier != null && !isCash) {
                    requireSameHolding(name, earlier, row);
                }
                positions.add(position(name, row, amount, isCash));
            } else if (!holdsNothing(row, isCash)) {
                throw NamedRows.badCell(table, row, amounts, "not a number");
            }
        }
        if (!smallShorts.isEmpty()) {
            warnings.accept(AccountCode.SMALL_SHORTS_IGNORED.of(List.copyOf(smallShorts)));
        }
        signOfTrades().ifPresent(column -> warnings.accept(AccountCode.HOLDINGS_MAY_BE_TRADES.of(column.heading())));
        return positions;
    }

    /** A mark such as N/A beside a security says that its amount is unknown, not that there is none. */
    private boolean holdsNothing(CellRow row, boolean isCash) {
        Cell amount = row.at(amounts.index());
        return amount.isGap()
                && (isCash || amount.text().chars().noneMatch(Character::isLetter))
                && table.otherColumns().stream()
                        .filter(column -> column.index() > table.key()
                                || counts.equals(Optional.of(column))
                                || values.equals(Optional.of(column)))
                        .noneMatch(column -> Math.abs(table.number(row, column.index())) > 0);
    }

    /** Lots have the dates of their trades too, but beside a current price or value. A side may also be long or short. */
    private Optional<ColumnProfile> signOfTrades() {
        List<String> words = Lexicon.list("trade-word");
        boolean isCurrent = table.otherColumns().stream()
                .anyMatch(column -> Lexicon.list("present").stream().anyMatch(Text.key(column.heading())::startsWith));
        return table.otherColumns().stream()
                .filter(column -> column.most(cell -> words.contains(Text.key(cell.text())))
                        ? Lexicon.list("advice").stream().noneMatch(Text.key(column.heading())::contains)
                        : !isCurrent
                                && Lexicon.TRADE.has(AssetHeadings.bare(column.heading()))
                                && !column.most(cell -> cell.text().matches("(?i)long|short")))
                .findFirst();
    }

    /** Brokers mark a short position by the sign of its value, by that of its shares, or in a column of sides. */
    private Position position(String name, CellRow row, double amount, boolean isCash) {
        double count = number(row, counts);
        boolean isShort = !isCash
                && (amount < 0
                        || count < 0
                        || sides.stream()
                                .anyMatch(side -> row.cell(side.index()).equalsIgnoreCase("short")));
        return isShort
                ? new Position(name, -Math.abs(amount), -Math.abs(count), false)
                : new Position(name, amount, count, isCash);
    }

    private double number(CellRow row, Optional<ColumnProfile> column) {
        return column.isPresent() ? table.number(row, column.get().index()) : Double.NaN;
    }

    /** Whatever has a price of exactly 1 is cash. A money market fund with another price must be sold like any shares. */
    private boolean isCash(CellRow row, String name) {
        if (Positions.namesMoney(name)) {
            return true;
        }
        double value = number(row, values);
        double count = number(row, counts);
        boolean hasOwnPrice = count != 0 && Math.abs(value - count) > NEGLIGIBLE * Math.abs(value);
        return (count > 0 && value == count && !values.equals(counts))
                || (!hasOwnPrice
                        && Stream.concat(
                                        Stream.of(name),
                                        table.nameColumns().stream().map(row::cell))
                                .anyMatch(Phrase.CASH::isIn));
    }

    /** Two rows of one name add up if they are accounts or lots, and not if they are trades, days or different companies. */
    private void requireSameHolding(String name, CellRow earlier, CellRow row) {
        Predicate<ColumnProfile> differs = column -> !row.at(column.index()).isGap()
                && !earlier.at(column.index()).isGap()
                && !row.cell(column.index()).equals(earlier.cell(column.index()));
        // Lots have the dates of their trades too, but one current price.
        boolean areLots = table.headed(Lexicon.QUOTE).filter(differs.negate()).isPresent();
        Optional<ColumnProfile> time = table.headed(Lexicon.TRADE)
                .filter(column -> signOfTrades().isPresent())
                .filter(column -> !areLots || (column.isText() && !column.any(Cell::hasDigit)))
                .or(() -> table.headed(Lexicon.DAY).filter(differs));
        if (time.isPresent()) {
            throw table.source()
                    .error(AccountCode.HOLDINGS_OVER_TIME, name, time.get().heading());
        }
        if (rows.match().matches(name)
                && table.otherColumns().stream()
                        .filter(column -> Lexicon.IDENTITY.has(column.heading()))
                        .anyMatch(differs)) {
            throw rows.twice(name, earlier, row);
        }
    }
}
