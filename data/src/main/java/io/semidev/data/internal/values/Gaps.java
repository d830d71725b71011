package io.semidev.data.internal.values;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Applies {@code withMissing} to a grid of returns, and says what that cost. */
final class Gaps {
    private final Grid grid;
    private final Source source;
    private final boolean fromPrices;
    private final boolean onCommonDates;

    private int[] periods;
    private int[] assets;

    /** {@code periods} are those in range.  */
    Gaps(Grid grid, int[] periods, boolean fromPrices, boolean onCommonDates) {
        this.onCommonDates = onCommonDates;
        this.grid = grid;
        this.source = grid.source();
        this.fromPrices = fromPrices;
        this.periods = periods;
        this.assets = IntStream.range(0, grid.assets()).toArray();
    }

    int[] periods() {
        return periods;
    }

    int[] assets() {
        return assets;
    }

    List<String> droppedAssets() {
        return names(without(IntStream.range(0, grid.assets()).toArray(), assets));
    }

    void resolve() {
        int[] gapped = IntStream.of(assets).filter(this::hasGap).toArray();
        if (gapped.length == 0) {
            return;
        }
        ReadOptions.Missing policy = source.options().missing();
        if (policy == ReadOptions.Missing.ERROR) {
            throw atFirstGap(gapped[0], ReadCode.GAP_REFUSED::of);
        }
        dropWhatIsEmpty();
        gapped = IntStream.of(assets).filter(this::hasGap).toArray();
        if (gapped.length > 0 && policy == ReadOptions.Missing.DROP_ASSETS) {
            dropAssets(gapped);
        } else if (gapped.length > 0 && policy == ReadOptions.Missing.DROP_PERIODS) {
            dropPeriods(gapped);
        }
    }

    /** An asset or a period without a single return would take all the rest with it. */
    private void dropWhatIsEmpty() {
        int[] empty = IntStream.of(assets)
                .filter(asset -> IntStream.of(periods).allMatch(period -> isGap(period, asset)))
                .toArray();
        if (empty.length == assets.length) {
            throw atFirstGap(0, ReadCode.NO_RETURNS::of);
        }
        if (empty.length > 0 && source.options().statesMissing()) {
            source.warn(ReadCode.EMPTY_ASSETS_DROPPED, names(empty));
            assets = without(assets, empty);
        }
        int[] idle = IntStream.of(periods)
                .filter(period -> IntStream.of(assets).allMatch(asset -> isGap(period, asset)))
                .toArray();
        if (idle.length > 0) {
            source.warn(ReadCode.EMPTY_PERIODS_DROPPED, idle.length, labels(idle));
            periods = without(periods, idle);
        }
    }

    private void dropAssets(int[] gapped) {
        int[] complete = completePeriods(gapped);
        Diagnostic keep = complete.length < 2 ? ReadCode.CHOOSE_FEWER.of() : keepAssets(complete);
        if (gapped.length == assets.length) {
            throw atFirstGap(gapped[0], gap -> ReadCode.ALL_ASSETS_GAPPED.of(gap, keep));
        }
        if (source.options().statesMissing()) {
            source.warn(ReadCode.ASSETS_DROPPED, gapped.length, assets.length, names(gapped), keep);
        } else {
            source.warn(
                    ReadCode.MISSING_DATA,
                    gapped.length,
                    assets.length,
                    names(gapped),
                    gap(firstGap(gapped[0]), gapped[0]),
                    keep,
                    onCommonDates);
        }
        assets = without(assets, gapped);
    }

    private void dropPeriods(int[] gapped) {
        int[] complete = completePeriods(gapped);
        int worst = gapped[0];
        long mostGaps = 0;
        for (int asset : gapped) {
            long gaps =
                    IntStream.of(periods).filter(period -> isGap(period, asset)).count();
            worst = gaps > mostGaps ? asset : worst;
            mostGaps = Math.max(gaps, mostGaps);
        }
        if (complete.length < 2) {
            throw atFirstGap(worst, ReadCode.ALL_PERIODS_GAPPED::of);
        }
        int[] dropped = without(periods, complete);
        source.warn(
                ReadCode.PERIODS_DROPPED, dropped.length, periods.length, labels(dropped), grid.name(worst), mostGaps);
        periods = complete;
    }

    /** A range selects the complete periods too, if they follow one another. */
    private Diagnostic keepAssets(int[] complete) {
        int first = complete[0];
        int last = complete[complete.length - 1];
        boolean run = Arrays.binarySearch(periods, last) - Arrays.binarySearch(periods, first) == complete.length - 1;
        String from = first == periods[0] ? "" : grid.timeline().label(first);
        String to = last == periods[periods.length - 1] ? "" : grid.timeline().label(last);
        int tail = 0;
        while (tail < complete.length && complete[complete.length - 1 - tail] == periods[periods.length - 1 - tail]) {
            tail++;
        }
        String afterGaps = tail < 2 ? "" : grid.timeline().label(periods[periods.length - tail]);
        return ReadCode.KEEP_ASSETS.of(complete.length, periods.length, run, from, to, afterGaps, tail);
    }

    private int[] completePeriods(int[] gapped) {
        boolean[] broken = new boolean[grid.periods()];
        for (int asset : gapped) {
            for (int period : periods) {
                broken[period] |= isGap(period, asset);
            }
        }
        return IntStream.of(periods).filter(period -> !broken[period]).toArray();
    }

    private InputException atFirstGap(int asset, UnaryOperator<Diagnostic> refusal) {
        int period = firstGap(asset);
        return source.error(grid.place(period, asset), refusal.apply(gap(period, asset)));
    }

    private int firstGap(int asset) {
        return IntStream.of(periods)
                .filter(period -> isGap(period, asset))
                .findFirst()
                .orElseThrow();
    }

    private Diagnostic gap(int period, int asset) {
        return ReadCode.FIRST_GAP.of(grid.name(asset), grid.timeline().label(period), fromPrices);
    }

    private boolean hasGap(int asset) {
        return !Scan.allWithin(grid.column(asset), periods, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private boolean isGap(int period, int asset) {
        return Double.isNaN(grid.column(asset)[period]);
    }

    private List<String> names(int[] some) {
        return IntStream.of(some).mapToObj(grid::name).toList();
    }

    private Diagnostic labels(int[] some) {
        List<String> labels = grid.timeline().labels(IntStream.of(some));
        boolean run = some.length > 2 && some[some.length - 1] - some[0] == some.length - 1;
        return ReadCode.PERIOD_LIST.of(labels, run ? labels.get(0) : "", labels.get(labels.size() - 1));
    }

    /** Both are sorted. */
    private static int[] without(int[] all, int[] some) {
        return IntStream.of(all)
                .filter(item -> Arrays.binarySearch(some, item) < 0)
                .toArray();
    }
}
