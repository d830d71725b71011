package io.semidev.data.internal.layout;

import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.profile.ColumnProfile;
import java.util.List;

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
    public record Pick(ColumnProfile column, String name, Field field, String heading) {
        /** For a column that is known to be one of a ticker's fields, if not which. */
        static Pick ofField(ColumnProfile column, String ticker, Field field, String heading) {
            return new Pick(column, ticker, field.isKnown() ? field : Field.OTHER, heading);
        }

        Pick as(Field other) {
            return new Pick(column, name, other, heading);
        }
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
