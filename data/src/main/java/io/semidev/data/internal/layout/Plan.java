package io.semidev.data.internal.layout;

import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
     */
    public record Pick(ColumnProfile column, String name, Field field, String heading, Beside beside) {
        public Pick(ColumnProfile column, String name, Field field, String heading) {
            this(column, name, field, heading, new Beside(-1, -1, -1, false));
        }

        /** With what these other columns of its asset add. Who takes the close beside an adjusted one wants no events applied. */
        Pick beside(List<Pick> others) {
            int traded = others.stream()
                    .filter(other -> other.field.isTraded() && !field.isTraded())
                    .min(Comparator.comparing(Pick::field))
                    .map(other -> other.column.index())
                    .orElse(-1);
            List<Pick> events = field.isTraded() && others.stream().noneMatch(other -> other.field.isAdjusted())
                    ? others
                    : List.of();
            boolean holdsEvents = Lexicon.HOLDS_EVENTS.has(heading)
                    || events.stream()
                            .anyMatch(other -> Lexicon.HOLDS_EVENTS.has(other.heading) && other.field == Field.OTHER);
            return new Pick(
                    column,
                    name,
                    field,
                    heading,
                    new Beside(traded, indexOf(Lexicon.DIVIDEND, events), indexOf(Lexicon.SPLIT, events), holdsEvents));
        }

        private static int indexOf(Lexicon words, List<Pick> picks) {
            return words.best(picks, Pick::heading)
                    .map(pick -> pick.column.index())
                    .orElse(-1);
        }

        /** For a column that is known to be one of a ticker's fields, if not which. */
        static Pick ofField(ColumnProfile column, String ticker, Field field, String heading) {
            return new Pick(column, ticker, field.isKnown() ? field : Field.OTHER, heading);
        }

        Pick as(Field other) {
            return new Pick(column, name, other, heading, beside);
        }
    }

    /**
     * An asset's other columns, with -1 for one that it lacks.
     *
     * @param traded the price at which shares change hands, if the asset's own column is not that
     * @param holdsEvents whether the headings are those of a vendor who works dividends, splits or delistings into the own column
     */
    public record Beside(int traded, int dividends, int splits, boolean holdsEvents) {}

    public boolean isLong() {
        return key >= 0;
    }

    public Labels labelsOf(Pick asset) {
        return ownDates ? table.datesBeside(asset.column().index()) : table.labels();
    }

    public int[] columns() {
        return assets.stream().mapToInt(asset -> asset.column().index()).toArray();
    }

    /** The column of a long table that has delisting returns, or -1. */
    public int delisting() {
        return table.found().columns().stream()
                .filter(column -> isLong() && Lexicon.DELISTING_RETURN.has(column.heading()))
                .mapToInt(ColumnProfile::index)
                .filter(index -> index != assets.get(0).column.index())
                .findFirst()
                .orElse(-1);
    }

    /** Those that are read beside the assets' own, in order. */
    public int[] sideColumns() {
        return IntStream.concat(
                        assets.stream()
                                .map(Pick::beside)
                                .flatMapToInt(side -> IntStream.of(side.traded, side.dividends, side.splits)),
                        IntStream.of(delisting()))
                .filter(column -> column >= 0)
                .sorted()
                .distinct()
                .toArray();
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
