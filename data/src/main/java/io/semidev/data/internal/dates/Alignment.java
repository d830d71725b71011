package io.semidev.data.internal.dates;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.notation.DateFormat;
import io.semidev.data.internal.series.AssetSeries;
import io.semidev.data.internal.series.Extras;
import io.semidev.data.internal.series.Panel;
import io.semidev.data.internal.series.RowLabels;
import io.semidev.data.internal.source.MemoryBudget;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines series up on the periods that any of them has. */
public final class Alignment {
    /** With more breaks in their order than one in so many, the rows were never in order. */
    private static final int ROWS_PER_SLIP = 20;

    private final Panel panel;
    private final Source source;
    private final Map<String, List<AssetSeries>> assets = new LinkedHashMap<>();
    private final List<RowLabels> columns;

    /** Each different label, with its number. Empty for a single column of dates, whose rows are the numbers. */
    private final Map<String, Integer> labels = new LinkedHashMap<>();

    private Timeline timeline;

    /** Successive series mostly have the same labels. */
    private List<String> lastTexts = List.of();

    private int[] lastPeriods = {};

    private Alignment(Panel panel) {
        this.panel = panel;
        this.source = panel.source();
        Set<RowLabels> distinct = new LinkedHashSet<>();
        for (AssetSeries series : panel.series()) {
            assets.computeIfAbsent(series.name(), name -> new ArrayList<>()).add(series);
            distinct.add(series.labels());
        }
        this.columns = List.copyOf(distinct);
        this.timeline = readLabels();
    }

    /** Uses the panel up. */
    public static Grid of(Panel panel) {
        return new Alignment(panel).grid();
    }

    private Grid grid() {
        List<Diagnostic> remarks = remarksOnOrder();
        joinStamps();
        MemoryBudget.checkWhole(timeline.periods(), (long) timeline.periods() * assets.size(), source);
        List<List<AssetSeries>> series = List.copyOf(assets.values());
        List<Extras> extras = new ArrayList<>();
        double[][] values = new double[series.size()][];
        for (int asset = 0; asset < values.length; asset++) {
            List<AssetSeries> own = series.get(asset);
            values[asset] = column(own);
            extras.add(extras(own));
        }
        remarks.forEach(source::warn);
        return new Grid(
                source,
                List.copyOf(assets.keySet()),
                timeline,
                values,
                extras,
                (period, asset) -> place(series.get(asset), period),
                panel.clues());
    }

    private Timeline readLabels() {
        RowLabels.Kind kind = columns.get(0).kind();
        if (kind == RowLabels.Kind.DATES
                && columns.size() == 1
                && !columns.get(0).texts().contains("")) {
            // Row by row, since Dec-26 may stand for both 1926 and 2026.
            return Timeline.dated(columns.get(0).texts(), columns.get(0)::place, source);
        }
        pool(columns, labels);
        List<String> texts = List.copyOf(labels.keySet());
        if (kind != RowLabels.Kind.DATES) {
            boolean numbered = kind == RowLabels.Kind.UNORDERED
                    && texts.stream().allMatch(label -> Text.isDigits(label) && label.length() < 19);
            return numbered ? Timeline.numbered(texts, source) : Timeline.plain(texts, source);
        }
        // Files may differ in the order of day and month or in language, and each has its own run of two-digit years.
        boolean oneFile =
                columns.get(0).file().equals(columns.get(columns.size() - 1).file());
        try {
            if (oneFile || texts.stream().noneMatch(DateFormat.of(source)::hasShortYear)) {
                return dated(columns, texts, source);
            }
        } catch (InputException e) {
            if (oneFile) {
                throw e;
            }
        }
        respellFileByFile();
        labels.clear();
        pool(columns, labels);
        return dated(columns, List.copyOf(labels.keySet()), source);
    }

    private void respellFileByFile() {
        Map<List<String>, Timeline> known = new HashMap<>();
        for (List<RowLabels> file : columns.stream()
                .collect(Collectors.groupingBy(RowLabels::file, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Map<String, Integer> own = new LinkedHashMap<>();
            pool(file, own);
            Timeline dates =
                    known.computeIfAbsent(List.copyOf(own.keySet()), texts -> dated(file, texts, source.quiet()));
            file.forEach(column -> column.texts()
                    .replaceAll(
                            text -> text.isEmpty() ? text : dates.label(dates.periodOf(own.getOrDefault(text, 0)))));
        }
    }

    private static void pool(List<RowLabels> columns, Map<String, Integer> into) {
        List<String> previous = List.of();
        for (RowLabels column : columns) {
            if (!column.texts().equals(previous)) {
                previous = column.texts();
                for (String text : previous) {
                    if (!into.containsKey(text) && !(text.isEmpty() && column.kind() == RowLabels.Kind.DATES)) {
                        into.put(text, into.size());
                    }
                }
            }
        }
    }

    private static Timeline dated(List<RowLabels> columns, List<String> texts, Source source) {
        return Timeline.dated(
                texts,
                label -> {
                    RowLabels first = columns.stream()
                            .filter(column -> column.texts().contains(texts.get(label)))
                            .findFirst()
                            .orElseThrow();
                    return first.place(first.texts().indexOf(texts.get(label)));
                },
                source);
    }

    /** By row, with -1 where there is no label. */
    private int[] periods(RowLabels column) {
        if (!column.texts().equals(lastTexts)) {
            lastTexts = column.texts();
            lastPeriods = new int[lastTexts.size()];

            for (int row = 0; row < lastPeriods.length; row++) {
                int label = labels.isEmpty() ? row : labels.getOrDefault(lastTexts.get(row), -1);
                lastPeriods[row] = label < 0 ? -1 : timeline.periodOf(label);
            }
        }
        return lastPeriods;
    }

    /** Markets in several time zones stamp one day's prices with different times, and vendors a month's end with different days. */
    private void joinStamps() {
        if (timeline.hasTimes() && staggered(timeline.dayOfEachPeriod()) >= 0) {
            join(timeline.joined(timeline.dayOfEachPeriod()), ReadCode.TIMES_JOINED);
        }
        int[] ends = timeline.hasCalendar() ? timeline.monthEndOfEachPeriod() : new int[0];
        if (assets.size() > 1 && ends.length > 0 && ends[ends.length - 1] < ends.length - 1 && staggered(ends) > 0) {
            Timeline months = timeline.joined(ends);
            if (months.frequency() != Frequency.UNKNOWN && months.frequency().compareTo(Frequency.MONTHLY) >= 0) {
                join(months, ReadCode.MONTH_ENDS_JOINED);
            }
        }
    }

    private void join(Timeline joined, ReadCode remark) {
        timeline = joined;
        lastTexts = List.of();
        source.warn(remark);
    }

    /** How many periods with numbers these groups would save; -1 if a series has numbers in two periods of one group. */
    private long staggered(int[] groupOf) {
        BitSet valued = new BitSet();
        int[] taken = new int[timeline.periods()];
        for (AssetSeries series : panel.series()) {
            Arrays.fill(taken, -1);
            int[] periods = periods(series.labels());
            for (int row = 0; row < periods.length; row++) {
                int period = periods[row];
                if (period >= 0 && !Double.isNaN(series.value(row))) {
                    if (taken[groupOf[period]] >= 0 && taken[groupOf[period]] != period) {
                        return -1;
                    }
                    taken[groupOf[period]] = period;
                    valued.set(period);
                }
            }
        }
        return valued.cardinality()
                - valued.stream().map(period -> groupOf[period]).distinct().count();
    }

    private double[] column(List<AssetSeries> asset) {
        double[] column = gaps();
        for (AssetSeries series : asset) {
            int[] periods = periods(series.labels());
            double[] values = series.release();
            for (int row = 0; row < periods.length; row++) {
                if (periods[row] >= 0 && !Double.isNaN(values[row])) {
                    // A number may come twice: CRSP repeats a row for each distribution, and pasted downloads overlap.
                    if (!Double.isNaN(column[periods[row]]) && column[periods[row]] != values[row]) {
                        throw clash(asset, series, row, periods[row]);
                    }
                    column[periods[row]] = values[row];
                }
            }
        }
        return column;
    }

    private Extras extras(List<AssetSeries> asset) {
        Map<Plan.Side, double[]> sides = new EnumMap<>(Plan.Side.class);
        for (AssetSeries series : asset) {
            series.extras().sides().forEach((side, values) -> {
                int[] periods = periods(series.labels());
                for (int row = 0; row < periods.length; row++) {
                    if (periods[row] >= 0 && !Double.isNaN(values[row])) {
                        sides.computeIfAbsent(side, any -> gaps())[periods[row]] = values[row];
                    }
                }
            });
        }
        Extras first = asset.get(0).extras();
        return new Extras(sides, first.adjusted(), first.holdsEvents());
    }

    private double[] gaps() {
        double[] column = new double[timeline.periods()];
        Arrays.fill(column, Double.NaN);
        return column;
    }

    private InputException clash(List<AssetSeries> asset, AssetSeries series, int row, int period) {
        RowLabels column = series.labels();
        Place earlier = place(asset, period);
        String where = earlier.seenFrom(series.place(row));
        if (column.ofLongTable() || asset.size() > 1) {
            boolean oneFile = earlier.file().equals(column.file());
            return source.error(
                    series.place(row), ReadCode.VALUE_TWICE, series.name(), timeline.label(period), where, oneFile);
        }
        return source.error(
                column.place(row),
                ReadCode.PERIOD_TWICE,
                timeline.isDated(),
                column.texts().get(row),
                where);
    }

    /** The first repeated row and the first out of order, which are worth a word only if the table can be read. */
    private List<Diagnostic> remarksOnOrder() {
        Diagnostic repeat = null;
        Diagnostic disorder = null;
        int[] checked = {};
        for (RowLabels column : columns) {
            if (column.ofLongTable() || Arrays.equals(periods(column), checked)) {
                continue;
            }
            checked = periods(column);
            BitSet seen = new BitSet();
            int[] fresh = new int[checked.length];
            int count = 0;
            for (int row = 0; row < checked.length; row++) {
                if (checked[row] >= 0 && !seen.get(checked[row])) {
                    seen.set(checked[row]);
                    fresh[count++] = row;
                } else if (checked[row] >= 0 && repeat == null) {
                    repeat = ReadCode.PERIOD_REPEATED.of(
                            timeline.isDated(), column.texts().get(row), column.place(row));
                }
            }
            int[] rows = Arrays.copyOf(fresh, count);
            disorder = disorder == null || ReadCode.isRemark(disorder)
                    ? disorder(column, rows).orElse(disorder)
                    : disorder;
        }
        return Stream.concat(Stream.ofNullable(repeat), Stream.ofNullable(disorder))
                .toList();
    }

    /** Rows in any order can be sorted. But among rows that are in order, one that lies far from both its neighbours is mistyped. */
    private Optional<Diagnostic> disorder(RowLabels column, int[] rows) {
        int[] byRow = periods(column);
        int[] at = IntStream.of(rows).map(row -> byRow[row]).toArray();
        long rises =
                IntStream.range(1, at.length).filter(i -> at[i] > at[i - 1]).count();
        long breaks = Math.min(rises, at.length - 1 - rises);
        if (breaks <= 0) {
            return Optional.empty();
        }
        BitSet wanted = timeline.range();
        for (int i = 1; i + 1 < at.length && breaks <= 1 + at.length / ROWS_PER_SLIP; i++) {
            boolean stray = Math.abs(at[i + 1] - at[i - 1]) <= 2
                    && Math.min(Math.abs(at[i] - at[i - 1]), Math.abs(at[i] - at[i + 1])) > 2;
            if (stray && (wanted.get(at[i]) || wanted.get(at[i - 1]) || wanted.get(at[i + 1]))) {
                List<String> texts = column.texts();
                return Optional.of(ReadCode.DATES_OUT_OF_ORDER.of(
                        texts.get(rows[i]), column.place(rows[i]), texts.get(rows[i - 1]), texts.get(rows[i + 1])));
            }
        }
        return Optional.of(ReadCode.ROWS_SORTED.of());
    }

    /** Where the asset has no row, the first label of that period. */
    private Place place(List<AssetSeries> asset, int period) {
        for (AssetSeries series : asset) {
            int row = rowOf(series.labels(), period);
            if (row >= 0) {
                return series.place(row);
            }
        }
        RowLabels first = columns.stream()
                .filter(column -> rowOf(column, period) >= 0)
                .findFirst()
                .orElseThrow();
        return first.place(rowOf(first, period));
    }

    private int rowOf(RowLabels column, int period) {
        int[] periods = periods(column);
        return IntStream.range(0, periods.length)
                .filter(row -> periods[row] == period)
                .findFirst()
                .orElse(-1);
    }
}
