package io.semidev.data.internal.layout;

import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Open, high, low and close under unknown headings or none, which only their numbers give away. */
final class BarsLayout {
    private final PeriodTable table;
    private final Source source;
    private final List<ColumnProfile> columns;
    private final Bars finder;

    private BarsLayout(PeriodTable table) {
        this.table = table;
        this.source = table.source();
        this.columns = table.values();
        this.finder = new Bars(table, -1);
    }

    static Candidate claim(PeriodTable table) {
        return new BarsLayout(table).claim();
    }

    private Candidate claim() {
        List<Bars.Bar> inOrder = finder.among(columns);
        List<Bars.Bar> sorted = finder.among(byTicker());
        List<Bars.Bar> bars = sorted.size() > inOrder.size() ? sorted : inOrder;
        if (bars.isEmpty()) {
            // One of several files is one asset, if its other columns are volumes.
            boolean mayBeOne = source.isPart() || source.options().layout() == Layout.BARS;
            ColumnProfile price = mayBeOne && columns.size() > 1 ? finder.priceAmongVolumes(columns) : null;
            Candidate.Fit fit = price == null ? Candidate.Fit.NONE : Candidate.Fit.BY_NUMBERS;
            return new Candidate(Layout.BARS, fit, ReadCode.LAYOUT_PRICE_AND_VOLUME.of(), () -> onlyColumn(price));
        }
        List<String> asked = source.options().assets();
        boolean askedFor = bars.stream()
                .flatMap(bar -> bar.columns().stream())
                .anyMatch(column -> AssetChoice.mentions(asked, column.heading()));
        Candidate.Fit fit = askedFor ? Candidate.Fit.NONE : fit(bars);
        List<String> evidence = bars.get(0).columns().stream().map(this::title).toList();
        return new Candidate(Layout.BARS, fit, ReadCode.LAYOUT_BARS.of(evidence), () -> plan(bars));
    }

    /** A volume speaks for a bar, and other assets beside it against, each by one grade. */
    private Candidate.Fit fit(List<Bars.Bar> bars) {
        int grades = (columns.stream().anyMatch(finder::isVolume) ? 1 : 0)
                - (otherAssets(bars).isEmpty() ? 0 : 1);
        double odds = bars.stream().mapToDouble(Bars.Bar::odds).max().orElseThrow()
                + grades * (BarShape.SURE - BarShape.DOUBTFUL);
        if (odds >= BarShape.DOUBTFUL) {
            return odds >= BarShape.SURE ? Candidate.Fit.BY_NUMBERS : Candidate.Fit.PLAUSIBLE;
        }
        return odds >= BarShape.FAINT ? Candidate.Fit.FAINT : Candidate.Fit.NONE;
    }

    private List<ColumnProfile> otherAssets(List<Bars.Bar> bars) {
        return columns.stream()
                .filter(column ->
                        !column.field().isKnown() && bars.stream().allMatch(bar -> finder.isOtherAsset(column, bar)))
                .toList();
    }

    private Plan onlyColumn(@Nullable ColumnProfile found) {
        ColumnProfile price = given().orElse(found);
        if (price == null) {
            throw source.error(ReadCode.NO_BARS);
        }
        decide(price);
        return WideLayout.plan(table, List.of(new Plan.Pick(price, source.stem(), Field.PRICE, price.heading())));
    }

    private Optional<ColumnProfile> given() {
        return source.options().valueColumn().map(name -> table.found().named(name, source));
    }

    private void decide(ColumnProfile close) {
        source.decide(Setting.VALUE_COLUMN, table.found().nameOf(close), ReadCode.BEST_FIELD.of(List.of()), "");
    }

    /** The close of each bar, and any other asset. */
    private Plan plan(List<Bars.Bar> bars) {
        Map<ColumnProfile, Plan.Pick> picks = new TreeMap<>(Comparator.comparingInt(ColumnProfile::index));

        List<String> names = names(bars);
        if (bars.size() > 1 && source.options().valueColumn().isPresent()) {
            throw source.error(ReadCode.NEEDLESS_COLUMN, "bars", false);
        }
        for (Bars.Bar bar : bars) {
            ColumnProfile close = given().orElse(bar.close());
            picks.put(
                    close,
                    new Plan.Pick(close, names.get(picks.size()), Field.CLOSE, bars.size() == 1 ? close.heading() : "")
                            .with(Plan.Side.TRADED, bar.traded()));
            if (bars.size() == 1) {
                decide(close);
            }
        }
        otherAssets(bars)
                .forEach(column -> picks.putIfAbsent(column, new Plan.Pick(column, title(column), Field.UNKNOWN, "")));
        if (source.options().layout() != Layout.BARS) {
            List<String> others = columns.stream()
                    .filter(column -> !picks.containsKey(column))
                    .map(this::title)
                    .toList();
            source.warn(
                    ReadCode.CLOSE_BY_NUMBERS,
                    picks.keySet().stream().map(this::title).toList(),
                    picks.size() > 1,
                    others);
        }
        return WideLayout.plan(table, List.copyOf(picks.values()));
    }

    private String title(ColumnProfile column) {
        return table.header().names() == null ? "column " + (column.index() + 1) : column.heading();
    }

    /** Where each field comes for all tickers in turn, the columns of each ticker together; else none. */
    private List<ColumnProfile> byTicker() {
        int tickers = 1;
        while (tickers < columns.size() / 4 && (sharesField(tickers, true) || sharesField(tickers, false))) {
            tickers++;
        }
        List<ColumnProfile> sorted = new ArrayList<>();
        for (int ticker = 0; ticker < tickers && tickers > 1; ticker++) {
            for (int index = ticker; index < columns.size(); index += tickers) {
                sorted.add(columns.get(index));
            }
        }
        return sorted;
    }

    /** Whether a column's heading has as much in common with the first as the second has, which is something. */
    private boolean sharesField(int index, boolean atStart) {
        String field = JoinedHeadings.shared(columns.subList(0, 2), atStart);
        return !field.isEmpty()
                && field.equals(JoinedHeadings.shared(List.of(columns.get(0), columns.get(index)), atStart));
    }

    /** The file's name for one bar. For several, what the headings of each have in common at their start or end. */
    private List<String> names(List<Bars.Bar> bars) {
        for (boolean atStart : List.of(true, false)) {
            List<String> names = bars.stream()
                    .map(bar -> JoinedHeadings.shared(bar.columns(), atStart))
                    .toList();
            if (bars.size() > 1 && !names.contains("") && Set.copyOf(names).size() == names.size()) {
                return names;
            }
        }
        return bars.size() == 1
                ? List.of(source.stem())
                : bars.stream().map(bar -> title(bar.close())).toList();
    }
}
