package io.semidev.data.internal.series;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.layout.AssetChoice;
import io.semidev.data.internal.layout.PeriodTable;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.MemoryBudget;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a table with a row for each period and asset, as tidyquant and CRSP write it. */
final class LongTable {
    /** The rows of one key, and those of the keys that are other spellings of it. */
    private record TickerRows(
            String key, AssetSeries series, boolean wanted, boolean excluded, List<TickerRows> otherSpellings) {
        String name() {
            return series.name();
        }

        int size() {
            return series.labels().texts().size();
        }

        long line() {
            return series.labels().line(0);
        }

        Stream<TickerRows> spellings() {
            return Stream.concat(Stream.of(this), otherSpellings.stream());
        }

        List<String> aliases() {
            return spellings()
                    .flatMap(ticker -> Stream.of(ticker.name(), ticker.key))
                    .toList();
        }
    }

    /** A row's label, line and value, with room to grow, take as much memory as this many cells of a wide table. */
    private static final int CELLS_PER_ROW = 2;

    private final Plan plan;
    private final PeriodTable table;
    private final DataRows data;
    private final Source source;
    private final Map<String, TickerRows> tickers = new LinkedHashMap<>();

    /** So that each is held once. */
    private final Map<String, String> labels = new LinkedHashMap<>();

    private LongTable(Plan plan) {
        this.plan = plan;
        this.table = plan.table();
        this.data = new DataRows(table);
        this.source = table.source();
    }

    static Panel read(Plan plan) {
        return new LongTable(plan).read();
    }

    private Panel read() {
        ColumnProfile value = plan.assets().get(0).column();
        CellReader cells = new CellReader(plan);
        long kept = 0;
        for (CellRow row = data.next(); row != null; row = data.next()) {
            table.checkWidth(row);
            if (add(row, cells)) {
                MemoryBudget.checkGrowing(0, CELLS_PER_ROW * ++kept, source);
            }
        }
        if (!labels.keySet().stream().allMatch(label -> Text.isDigits(label) && label.length() <= 4)) {
            data.warnIfNotUnderstood(List.copyOf(labels.keySet()));
        }
        List<TickerRows> all = mergedByCase();
        List<String> known =
                all.stream().flatMap(ticker -> ticker.aliases().stream()).toList();
        AssetChoice selection = new AssetChoice(known, plan.excludable(), source);
        List<TickerRows> assets = all.stream()
                .filter(ticker -> ticker.size() > 0 && selection.keeps(ticker.aliases()))
                .toList();
        selection.requireSome(assets);
        Map<String, Long> uses = all.stream().collect(Collectors.groupingBy(TickerRows::name, Collectors.counting()));

        List<AssetSeries> series = new ArrayList<>();
        for (TickerRows asset : assets) {
            // Two companies may have had one ticker.
            String name = asset.name() + (uses.getOrDefault(asset.name(), 0L) > 1 ? " (" + asset.key + ")" : "");
            asset.spellings().forEach(ticker -> {
                ticker.series.rename(name);
                series.add(ticker.series);
            });
        }
        warnOfLookAlikes(assets);
        String origin = value.heading().isEmpty() ? "" : "column " + Phrases.quote(value.heading()) + " of ";
        return new Panel(source, series, cells.clues(origin + "a long table"), selection.excludable());
    }

    /** Returns whether the row was kept. */
    private boolean add(CellRow row, CellReader cells) {
        String key = Text.name(row.cell(plan.key()));
        if (key.isEmpty()) {
            throw source.error(row.place(plan.key()), ReadCode.ROW_WITHOUT_ASSET);
        }
        TickerRows ticker = tickers.computeIfAbsent(key, this::newTicker);
        if (plan.name() != plan.key() && !row.cell(plan.name()).isEmpty()) {
            ticker.series.rename(Text.name(row.cell(plan.name())));
        }
        if (ticker.wanted) {
            if (table.labels().isMissingIn(row)) {
                throw data.damaged(row, table.labels());
            }
            String label = labels.computeIfAbsent(table.labels().of(row), Function.identity());
            ticker.series.labels().add(label, row.line());
            if (!ticker.excluded) {
                cells.noteCurrency(row);
                ticker.series.read(row, cells);
            }
        }
        return ticker.wanted;
    }

    /** An excluded asset's dates are kept, since they decide whether another spelling is excluded with it. */
    private TickerRows newTicker(String key) {
        ReadOptions options = source.options();
        boolean named = plan.key() == plan.name();
        return new TickerRows(
                key,
                new AssetSeries(
                        key,
                        new RowLabels(table, table.labels(), true),
                        plan.assets().get(0)),
                !named || options.assets().isEmpty() || AssetChoice.mentions(options.assets(), key),
                named && options.exclude().contains(key),
                new ArrayList<>());
    }

    /** Tickers that differ only in case are one asset, under its commonest spelling, unless both have a row in one period. */
    private List<TickerRows> mergedByCase() {
        Map<String, List<TickerRows>> byLetters = new LinkedHashMap<>();
        tickers.values().forEach(ticker -> byLetters
                .computeIfAbsent(AssetChoice.fold(ticker.key), key -> new ArrayList<>())
                .add(ticker));
        List<TickerRows> merged = new ArrayList<>();
        List<List<TickerRows>> groups = new ArrayList<>();
        for (List<TickerRows> group : byLetters.values()) {
            if (group.size() == 1 || group.get(0).size() == 0 || clash(group)) {
                merged.addAll(group);
                continue;
            }
            TickerRows commonest = Collections.max(group, Comparator.comparingInt(TickerRows::size));
            group.stream().filter(ticker -> !ticker.key.equals(commonest.key)).forEach(commonest.otherSpellings::add);
            merged.add(commonest);
            groups.add(group);
        }
        if (!groups.isEmpty()) {
            TickerRows one = groups.get(0).get(0);
            TickerRows other = groups.get(0).get(1);
            source.warn(
                    ReadCode.SPELLINGS_MERGED, one.name(), one.line(), other.name(), other.line(), groups.size() - 1);
        }
        return merged;
    }

    private static boolean clash(List<TickerRows> group) {
        Set<String> seen = new HashSet<>();
        return !group.stream()
                .flatMap(ticker -> ticker.series.labels().texts().stream().distinct())
                .allMatch(seen::add);
    }

    /** A name typed in two ways splits an asset into two with gaps. Some tickers do differ so little, so they are not merged. */
    private void warnOfLookAlikes(List<TickerRows> assets) {
        Map<String, TickerRows> byKey = new HashMap<>();
        for (TickerRows asset : assets) {
            TickerRows other = byKey.putIfAbsent(Text.key(asset.name()), asset);
            if (other != null && !clash(List.of(other, asset))) {
                source.warn(ReadCode.LOOK_ALIKE_ASSETS, other.name(), other.line(), asset.name(), asset.line());
                return;
            }
        }
    }
}
