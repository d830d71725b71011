package io.semidev.data.internal.layout;

import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How the rows of a table become assets. Reading decides nothing more.
 *
 * @param assets the columns to read; a long table has one, which its rows name
 * @param key the column that tells the assets of a long table apart, or -1
 * @param name the column that names them. CRSP's tickers change and are reused, so there it is not the key
 * @param ownDates whether each asset or group of assets goes by the dates beside it
 * @param excludable what {@code withExclude} may name: every heading and asset, chosen or not
 */
public record Plan(PeriodTable table, List<Pick> assets, int key, int name, boolean ownDates, List<String> excludable) {
    /**
     * A column of numbers, and the asset that it stands for.
     *
     * @param heading the words that say which field it is, if any do
     * @param sides the asset's other columns
     * @param holdsEvents whether the headings are those of a vendor who works dividends, splits or delistings into this column
     */
    public record Pick(
            ColumnProfile column,
            String name,
            Field field,
            String heading,
            Map<Side, Integer> sides,
            boolean holdsEvents) {
        public Pick(ColumnProfile column, String name, Field field, String heading) {
            this(column, name, field, heading, Map.of(), false);
        }

        /** With what these other columns of its asset add. Who takes the close beside an adjusted one wants no events applied. */
        Pick beside(List<Pick> others) {
            Map<Side, Integer> found = new EnumMap<>(Side.class);
            others.stream()
                    .filter(other -> other.field.isTraded() && !field.isTraded())
                    .min(Comparator.comparing(Pick::field))
                    .ifPresent(traded -> found.put(Side.TRADED, traded.column.index()));
            List<Pick> events = field.isTraded() && others.stream().noneMatch(other -> other.field.isAdjusted())
                    ? others
                    : List.of();
            Lexicon.DIVIDEND
                    .best(events, Pick::heading)
                    .ifPresent(pick -> found.put(Side.DIVIDENDS, pick.column.index()));
            Lexicon.SPLIT.best(events, Pick::heading).ifPresent(pick -> found.put(Side.SPLITS, pick.column.index()));
            boolean held = Lexicon.HOLDS_EVENTS.has(heading)
                    || events.stream()
                            .anyMatch(other -> Lexicon.HOLDS_EVENTS.has(other.heading) && other.field == Field.OTHER);
            return new Pick(column, name, field, heading, found, held);
        }

        Pick with(Side side, ColumnProfile other) {
            Map<Side, Integer> more = new HashMap<>(sides);
            more.put(side, other.index());
            return other.equals(column) ? this : new Pick(column, name, field, heading, more, holdsEvents);
        }

        /** For a column that is known to be one of a ticker's fields, if not which. */
        static Pick ofField(ColumnProfile column, String ticker, Field field, String heading) {
            return new Pick(column, ticker, field.isKnown() ? field : Field.OTHER, heading);
        }

        Pick as(Field other) {
            return new Pick(column, name, other, heading, sides, holdsEvents);
        }
    }

    /** What may be read beside an asset's own numbers. */
    public enum Side {
        /** The price at which shares change hands. */
        TRADED,
        DELISTING,
        DIVIDENDS,
        /** New shares for an old one; 0 and 1 stand for no split. */
        SPLITS
    }

    public boolean isLong() {
        return key >= 0;
    }

    public Labels labelsOf(Pick asset) {
        return ownDates ? table.datesBeside(asset.column().index()) : table.labels();
    }

    public int[] columns() {
        return assets.stream().mapToInt(asset -> asset.column().index()).toArray();
    }

    /** Unknown when the columns differ in kind, which leaves the decision to their numbers. */
    public Field field() {
        Field first = assets.isEmpty() ? Field.UNKNOWN : assets.get(0).field();
        for (Pick asset : assets) {
            if (!asset.field().isKnown() || asset.field().isPrice() != first.isPrice()) {
                return Field.UNKNOWN;
            }
        }
        return first;
    }
}
