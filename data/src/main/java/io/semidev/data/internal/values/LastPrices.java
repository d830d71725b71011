package io.semidev.data.internal.values;

import io.semidev.core.Diagnostic;
import io.semidev.data.internal.assets.TableCode;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.series.Extras;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each asset's latest traded price, which remembers why an order should not trust it. Immutable. */
public final class LastPrices extends AbstractMap<String, Double> {
    /** Such as the RI of {@code AAPL(RI)}, where a ticker has no other field to show that it is one. */
    private static final Pattern LAST_WORDS = Pattern.compile(
            ".+?[ ._:|/,(-]+((?:adj\\w*[ ._]|total[ ._]return[ ._])?\\w+)\\W*", Pattern.CASE_INSENSITIVE);

    private static final int LEAST_PADDING = 5;

    private final Map<String, Double> prices = new LinkedHashMap<>();

    /** By asset: the label of its price, if others have a later one. */
    private final Map<String, String> stale = new HashMap<>();

    /** The assets whose price is their own series, and whether that is known to be adjusted. */
    private final Map<String, Boolean> untraded = new HashMap<>();

    private final String latest;
    private final List<String> currencies;

    /** Up to the end of the wanted periods. A grid of returns has prices only where traded ones stand beside them. */
    LastPrices(Grid grid, boolean[] wanted, boolean holdsPrices) {
        int end = IntStream.range(0, wanted.length)
                .filter(period -> wanted[period])
                .max()
                .orElse(-1);
        currencies = grid.clues().currencies().stream().sorted().toList();
        int[] dates = new int[grid.assets()];
        for (int asset = 0; asset < dates.length; asset++) {
            Extras extras = grid.extras().get(asset);
            double[] column = extras.traded().length > 0 || !holdsPrices ? extras.traded() : grid.column(asset);
            int period = Math.min(end, column.length - 1);
            while (period >= 0 && (Double.isNaN(column[period]) || column[period] == 0)) {
                period--;
            }
            dates[asset] = lastQuoted(column, period);
            if (period >= 0) {
                // CRSP marks the middle of a bid and an ask by a minus sign.
                prices.put(grid.names().get(asset), Math.abs(column[period]));
            }
            if (period >= 0 && extras.traded().length == 0) {
                untraded.put(grid.names().get(asset), extras.adjusted());
            }
        }
        int last = IntStream.of(dates).max().orElse(-1);
        latest = last < 0 ? "" : grid.timeline().label(last);
        IntStream.range(0, dates.length)
                .filter(asset -> dates[asset] >= 0 && dates[asset] < last)
                .forEach(asset ->
                        stale.put(grid.names().get(asset), grid.timeline().label(dates[asset])));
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

    /** The signs and codes that the history has for them; often none. */
    public List<String> currencies() {
        return currencies;
    }

    /** For someone who trades or values these assets. */
    public List<Diagnostic> doubts(List<String> assets) {
        List<Diagnostic> doubts = new ArrayList<>();
        List<String> adjusted = assets.stream()
                .filter(asset -> untraded.containsKey(asset)
                        && (untraded.getOrDefault(asset, false) || isNamedAsAdjusted(asset)))
                .toList();
        if (!adjusted.isEmpty()) {
            doubts.add(TableCode.INDEX_PRICES.of(adjusted));
        }
        List<String> old = assets.stream()
                .filter(stale::containsKey)
                .map(asset -> asset + " (" + stale.get(asset) + ")")
                .toList();
        if (!old.isEmpty()) {
            doubts.add(TableCode.OLD_PRICES.of(old, latest));
        }
        return doubts;
    }

    private static boolean isNamedAsAdjusted(String asset) {
        Matcher words = LAST_WORDS.matcher(asset);
        return asset.startsWith("^")
                || asset.endsWith(" Index")
                || (words.matches() && Field.underTicker(words.group(1)).isAdjusted());
    }

    @Override
    public Set<Entry<String, Double>> entrySet() {
        return Collections.unmodifiableMap(prices).entrySet();
    }

    @Override
    public @Nullable Double get(Object asset) {
        return prices.get(asset);
    }

    @Override
    public boolean containsKey(Object asset) {
        return prices.containsKey(asset);
    }
}
