package io.semidev.portfolio.internal.accounts;

import io.semidev.core.Diagnostic;
import io.semidev.core.diagnostic.Located;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.data.InputException;
import io.semidev.data.internal.assets.AssetHeadings;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.assets.TableCode;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.values.LastPrices;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prices by asset, which remember their file, so that they can be matched to a source later. Immutable. */
public final class PriceList extends AbstractMap<String, Double> {
    private final Map<String, Double> prices;
    private final List<AssetRows> tables;
    private final List<Diagnostic> warnings;

    private PriceList(Map<String, Double> prices, List<AssetRows> tables, List<Diagnostic> warnings) {
        this.prices = prices;
        this.tables = tables;
        this.warnings = List.copyOf(warnings);
    }

    /** A copy, unless the map is such a list already. */
    public static PriceList of(Map<String, Double> prices) {
        return prices instanceof PriceList list
                ? list
                : new PriceList(
                        prices instanceof LastPrices ? prices : new LinkedHashMap<>(prices), List.of(), List.of());
    }

    /** Refuses tables with no column of prices, with one that is not positive, or that are not in one currency. */
    public static PriceList ofTables(List<AssetRows> tables) {
        try {
            Map<String, String> currencies = new LinkedHashMap<>();
            tables.forEach(table -> Currencies.ofAll(table, column(table)).forEach(currencies::putIfAbsent));
            Source source = tables.get(0).source();
            if (currencies.size() > 1) {
                throw source.error(AccountCode.PRICES_IN_CURRENCIES, Currencies.listed(currencies));
            } else if (currencies.containsKey(Currencies.PENCE)) {
                throw source.error(AccountCode.PRICES_IN_PENCE);
            }
            PriceList list = read(tables, List.of());
            if (list.isEmpty()) {
                throw source.error(AccountCode.PRICES_ALL_BLANK);
            }
            return list;
        } catch (InputException e) {
            throw Refusals.after(tables.get(0).warnings(), e);
        }
    }

    /** Whether a table may be a history: it has no column of prices, or it has several days. */
    public static boolean mayBeHistory(AssetRows table) {
        return find(table).isEmpty()
                || table.profile().columns().stream()
                        .filter(column -> column.index() == table.key() || Lexicon.namesPeriods(column.heading()))
                        .anyMatch(column -> column.most(Cell::isSureDate)
                                && (column.index() == table.key() || repeatsAssets(table)));
    }

    private static boolean repeatsAssets(AssetRows table) {
        return table.rows().stream()
                        .map(row -> table.name(row, table.key()))
                        .distinct()
                        .count()
                < table.rows().size();
    }

    private static Optional<ColumnProfile> find(AssetRows table) {
        return table.source()
                .options()
                .valueColumn()
                .map(name -> table.profile().named(name, table.source()))
                .or(() -> AssetHeadings.find(table.profile(), Lexicon.QUOTE));
    }

    private static ColumnProfile column(AssetRows table) {
        return find(table)
                .orElseThrow(() -> table.source().error(AccountCode.NO_PRICE_COLUMN, NamedRows.headings(table)));
    }

    private static PriceList read(List<AssetRows> tables, List<String> assets) {
        Map<String, Double> prices = new LinkedHashMap<>();
        List<Diagnostic> warnings = new ArrayList<>(tables.get(0).warnings());
        for (AssetRows table : tables) {
            ColumnProfile column = column(table);
            NamedRows rows = NamedRows.matched(table, assets);
            warnings.addAll(rows.remarks());
            Map<String, CellRow> firstRows = rows.oneEach(List.of(column), Set.copyOf(assets));
            firstRows.forEach((asset, row) -> {
                double price = table.number(row, column.index());
                if (price > 0) {
                    prices.put(asset, price);
                } else if (price == 0
                        ? rows.match().matches(asset)
                        : !table.text(row, column.index()).isEmpty()) {
                    // A list of a whole exchange has zeros for what is not traded, which do no harm until they are
                    // used.
                    throw NamedRows.badCell(table, row, column, "not a positive number");
                }
            });
            // A ticker of two markets has no one price. It is refused above once it is in use.
            prices.keySet().removeAll(rows.twins(List.of(column)).keySet());
        }
        return new PriceList(prices, tables, warnings);
    }

    /** The same under the spelling of these assets. */
    public PriceList matchedTo(List<String> assets) {
        if (!tables.isEmpty()) {
            return read(tables, assets);
        }
        NameMatch match = new NameMatch(List.copyOf(prices.keySet()), assets);
        if (match.remark().isEmpty()) {
            return this;
        }
        Map<String, Double> respelled = new LinkedHashMap<>();
        prices.forEach((name, price) ->
                respelled.put(prices.containsKey(match.spelling(name)) ? name : match.spelling(name), price));
        return new PriceList(
                respelled,
                tables,
                List.of(Located.at("the prices", match.remark().get())));
    }

    /** Why these assets' prices may not be the ones to trade at, if they are the last of a history. */
    public static List<Diagnostic> doubts(Map<String, Double> prices, List<String> assets) {
        if (!(of(prices).prices instanceof LastPrices last)) {
            return List.of();
        }
        NameMatch match = new NameMatch(assets, List.copyOf(last.keySet()));
        List<String> priced =
                assets.stream().map(match::spelling).filter(last::containsKey).toList();
        List<Diagnostic> doubts = new ArrayList<>(last.doubts(priced));
        Map<String, String> currencies = new LinkedHashMap<>();
        priced.forEach(asset -> currencies.putIfAbsent(Currencies.named(Ticker.currencyOf(asset)), asset));
        // What the file says counts before what its tickers suggest.
        List<String> stated =
                last.currencies().stream().map(Currencies::named).distinct().toList();
        List<String> all = stated.isEmpty() ? List.copyOf(currencies.keySet()) : stated;
        if (all.size() > 1 || all.contains(Currencies.PENCE)) {
            doubts.add(TableCode.FOREIGN_PRICES.of(
                    stated.isEmpty() ? Currencies.listed(currencies) : stated, all.size() > 1));
        }
        return doubts;
    }

    public List<Diagnostic> warnings() {
        return warnings;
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
