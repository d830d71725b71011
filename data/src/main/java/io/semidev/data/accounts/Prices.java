package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.core.diagnostic.FileNames;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReturnFiles;
import io.semidev.data.internal.assets.AccountDoubt;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Prices by asset, with the reasons to doubt them. Immutable. */
public final class Prices {
    /**
     * What a history shows about its last prices.
     *
     * @param dates by asset: the period of its price
     * @param latest the last of those periods
     * @param adjusted the assets whose price is an index or an adjusted one
     * @param currencies the signs and codes that the history has; often none
     * @param isDated whether its periods are dates
     */
    public record Provenance(
            Map<String, String> dates, String latest, Set<String> adjusted, List<String> currencies, boolean isDated) {}

    private static final Provenance STATED = new Provenance(Map.of(), "", Set.of(), List.of(), false);

    private final Map<String, Double> prices;
    private final Provenance provenance;
    private final List<Diagnostic> warnings;

    /** Those of a price list; empty for a history or a map. */
    private final List<AssetRows> tables;

    private Prices(
            Map<String, Double> prices, Provenance provenance, List<Diagnostic> warnings, List<AssetRows> tables) {
        this.prices = Collections.unmodifiableMap(new LinkedHashMap<>(prices));
        this.provenance = provenance;
        this.warnings = List.copyOf(warnings);
        this.tables = tables;
    }

    /** Prices that the caller vouches for. */
    public static Prices of(Map<String, Double> prices) {
        return ofHistory(prices, STATED);
    }

    public static Prices ofHistory(Map<String, Double> last, Provenance provenance) {
        return new Prices(last, provenance, List.of(), List.of());
    }

    /** Reads a price list, or else the last prices of a dated history. */
    public static Prices read(Path file, ReadOptions options) {
        List<AssetRows> tables;
        try {
            tables = AssetFinder.read(file, options, Lexicon.QUOTE);
        } catch (InputException e) {
            return lastOfHistory(file, options).orElseThrow(() -> e);
        }
        Optional<Prices> last = mayBeHistory(tables.get(0)) ? lastOfHistory(file, options) : Optional.empty();
        return last.orElseGet(() -> ofList(tables));
    }

    /** Only a dated table counts, or a list of assets with unknown headings could pass for a history. */
    private static Optional<Prices> lastOfHistory(Path file, ReadOptions options) {
        try {
            return Optional.of(ReturnFiles.read(file, options.withMissing(ReadOptions.Missing.KEEP))
                            .lastPrices())
                    .filter(last -> !last.isEmpty() && last.provenance.isDated);
        } catch (InputException e) {
            if (e.diagnostic() instanceof Doubts doubts) {
                throw InputException.of(new Doubts(doubts.each().stream()
                        .map(doubt -> AccountDoubt.of(doubt).at(FileNames.of(file)))
                        .toList()));
            }
            // What is wrong with it as a table of assets says more.
            return Optional.empty();
        }
    }

    /** Whether it has no column of prices, or has several days. */
    private static boolean mayBeHistory(AssetRows table) {
        long assets = table.rows().stream()
                .map(row -> table.name(row, table.key()))
                .distinct()
                .count();
        return find(table).isEmpty()
                || table.profile().columns().stream()
                        .filter(column -> column.most(Cell::isSureDate))
                        .anyMatch(column -> column.index() == table.key()
                                || (Lexicon.namesPeriods(column.heading())
                                        && assets < table.rows().size()));
    }

    private static Optional<ColumnProfile> find(AssetRows table) {
        return table.givenColumn().or(() -> table.headed(Lexicon.QUOTE));
    }

    private static ColumnProfile column(AssetRows table) {
        return find(table)
                .orElseThrow(() -> table.source().error(AccountCode.NO_PRICE_COLUMN, NamedRows.headings(table)));
    }

    private static Prices ofList(List<AssetRows> tables) {
        try {
            Map<String, String> currencies = new LinkedHashMap<>();
            tables.forEach(table -> Currencies.ofAll(table, column(table)).forEach(currencies::putIfAbsent));
            Source source = tables.get(0).source();
            if (currencies.size() > 1) {
                throw source.error(AccountCode.PRICES_IN_CURRENCIES, Currencies.listed(currencies));
            } else if (currencies.containsKey(Currencies.PENCE)) {
                throw source.error(AccountCode.PRICES_IN_PENCE);
            }
            Prices list = listed(tables, List.of());
            if (list.isEmpty()) {
                throw source.error(AccountCode.PRICES_ALL_BLANK);
            }
            return list;
        } catch (InputException e) {
            throw Refusals.after(tables.get(0).warnings(), e);
        }
    }

    private static Prices listed(List<AssetRows> tables, List<String> assets) {
        Map<String, Double> prices = new LinkedHashMap<>();
        List<Diagnostic> warnings = new ArrayList<>(tables.get(0).warnings());
        for (AssetRows table : tables) {
            ColumnProfile column = column(table);
            NamedRows rows = NamedRows.matched(table, assets);
            warnings.addAll(rows.remarks());
            rows.oneEach(List.of(column), Set.copyOf(assets)).forEach((asset, row) -> {
                double price = table.number(row, column.index());
                if (price > 0) {
                    prices.put(asset, price);
                } else if (price == 0
                        ? rows.match().matches(asset)
                        : !table.text(row, column.index()).isEmpty()) {
                    // An exchange lists zeros for what is not traded, which do no harm until they are used.
                    throw NamedRows.badCell(table, row, column, "not a positive number");
                }
            });
            // A ticker of two markets has no one price. It is refused above once it is in use.
            prices.keySet().removeAll(rows.twins(List.of(column)).keySet());
        }
        return new Prices(prices, STATED, warnings, tables);
    }

    /** The same under the spelling of these assets. */
    public Prices matchedTo(List<String> assets) {
        if (!tables.isEmpty()) {
            return listed(tables, assets);
        }
        NameMatch match = new NameMatch(List.copyOf(prices.keySet()), assets);
        return match.remark()
                .map(remark -> new Prices(match.respell(prices), provenance, List.of(remark.at("the prices")), tables))
                .orElse(this);
    }

    /** These prices, and the others' for the assets that have none. */
    public Prices orElse(Prices others) {
        Map<String, Double> all = new LinkedHashMap<>(prices);
        others.prices.forEach(all::putIfAbsent);
        return new Prices(all, provenance, warnings, List.of());
    }

    /** Why these assets' prices may not be the ones to trade at, if they are the last of a history. */
    public List<Diagnostic> doubts(List<String> assets) {
        Map<String, String> dates = provenance.dates;
        NameMatch match = new NameMatch(assets, List.copyOf(dates.keySet()));
        List<String> priced =
                assets.stream().map(match::spelling).filter(dates::containsKey).toList();
        List<Diagnostic> doubts = new ArrayList<>();
        List<String> adjusted =
                priced.stream().filter(provenance.adjusted::contains).toList();
        if (!adjusted.isEmpty()) {
            doubts.add(AccountCode.INDEX_PRICES.of(adjusted));
        }
        List<String> old = priced.stream()
                .filter(asset -> !provenance.latest.equals(dates.get(asset)))
                .map(asset -> asset + " (" + dates.get(asset) + ")")
                .toList();
        if (!old.isEmpty()) {
            doubts.add(AccountCode.OLD_PRICES.of(old, provenance.latest));
        }
        Map<String, String> guessed = new LinkedHashMap<>();
        priced.forEach(asset -> guessed.putIfAbsent(Currencies.named(Ticker.currencyOf(asset)), asset));
        // What the file says counts before what its tickers suggest.
        List<String> stated =
                provenance.currencies.stream().map(Currencies::named).distinct().toList();
        List<String> all = stated.isEmpty() ? List.copyOf(guessed.keySet()) : stated;
        if (all.size() > 1 || all.contains(Currencies.PENCE)) {
            doubts.add(AccountCode.FOREIGN_PRICES.of(
                    stated.isEmpty() ? Currencies.listed(guessed) : stated, all.size() > 1));
        }
        return doubts;
    }

    /** The numbers alone, without the doubts. */
    public Map<String, Double> asMap() {
        return prices;
    }

    public boolean isEmpty() {
        return prices.isEmpty();
    }

    /** What had to be assumed or left out in reading a price list, and how its names were matched. */
    public List<Diagnostic> warnings() {
        return warnings;
    }
}
