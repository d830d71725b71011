package io.semidev.data.internal.values;

import io.semidev.data.accounts.Prices;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.series.Extras;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds each asset's latest traded price in a history. */
final class LastPrices {
    /** Such as the RI of {@code AAPL(RI)}, where a ticker has no other field to show that it is one. */
    private static final Pattern LAST_WORDS = Pattern.compile(
            ".+?[ ._:|/,(-]+((?:adj\\w*[ ._]|total[ ._]return[ ._])?\\w+)\\W*", Pattern.CASE_INSENSITIVE);

    private static final int LEAST_PADDING = 5;

    private LastPrices() {}

    /** Up to the end of the wanted periods. A grid of returns has prices only where traded ones stand beside them. */
    static Prices of(Grid grid, BitSet wanted, boolean holdsPrices) {

        Map<String, Double> prices = new LinkedHashMap<>();
        Map<String, String> dates = new LinkedHashMap<>();
        Set<String> adjusted = new HashSet<>();
        int latest = 0;
        for (int asset = 0; asset < grid.assets(); asset++) {
            Extras extras = grid.extras().get(asset);
            double[] column = extras.get(Plan.Side.TRADED).length > 0 || !holdsPrices
                    ? extras.get(Plan.Side.TRADED)
                    : grid.column(asset);
            int period = Math.min(wanted.length(), column.length) - 1;
            while (period >= 0 && (Double.isNaN(column[period]) || column[period] == 0)) {
                period--;
            }
            if (period >= 0) {
                String name = grid.names().get(asset);
                // CRSP marks the middle of a bid and an ask by a minus sign.
                prices.put(name, Math.abs(column[period]));
                int quoted = lastQuoted(column, period);
                dates.put(name, grid.timeline().label(quoted));
                latest = Math.max(latest, quoted);
                if (extras.get(Plan.Side.TRADED).length == 0 && (extras.adjusted() || isNamedAsAdjusted(name))) {
                    adjusted.add(name);
                }
            }
        }
        List<String> currencies = grid.clues().currencies().stream().sorted().toList();
        String date = prices.isEmpty() ? "" : grid.timeline().label(latest);
        return Prices.ofHistory(
                prices,
                new Prices.Provenance(
                        dates, date, adjusted, currencies, grid.timeline().hasCalendar()));
    }

    /** The last period whose price is new. One that is repeated for longer than ever before has been filled in. */
    private static int lastQuoted(double[] column, int last) {
        int longest = 0;
        int run = 0;
        for (int period = 1; period <= last; period++) {
            boolean repeats = column[period] == column[period - 1];
            longest = repeats ? longest : Math.max(longest, run);
            run = repeats ? run + 1 : 0;
        }
        return run >= LEAST_PADDING && run > 2 * longest ? last - run : last;
    }

    private static boolean isNamedAsAdjusted(String asset) {
        Matcher words = LAST_WORDS.matcher(asset);
        return asset.startsWith("^")
                || asset.endsWith(" Index")
                || (words.matches() && Field.underTicker(words.group(1)).isAdjusted());
    }
}
