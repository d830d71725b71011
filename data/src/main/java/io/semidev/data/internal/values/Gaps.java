package io.semidev.data.internal.values;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies {@code withMissing} to a grid of returns, and says what that cost. */
final class Gaps {
    private final Grid grid;
    private final Source source;
    private final boolean fromPrices;
    private final boolean onCommonDates;

    // What is kept so far.
    private final BitSet periods;
    private final BitSet assets = new BitSet();

    /** By asset, among those periods. */
    private final BitSet[] gaps;

    Gaps(Grid grid, BitSet inRange, boolean fromPrices, boolean onCommonDates) {
        this.grid = grid;
        this.source = grid.source();
        this.fromPrices = fromPrices;
        this.onCommonDates = onCommonDates;
        this.periods = (BitSet) inRange.clone();
        this.gaps = IntStream.range(0, grid.assets()).mapToObj(grid::gaps).toArray(BitSet[]::new);
        Stream.of(gaps).forEach(own -> own.and(periods));
        assets.set(0, gaps.length);
    }

    int[] periods() {
        return periods.stream().toArray();
    }

    int[] assets() {
        return assets.stream().toArray();
    }

    List<String> droppedAssets() {
        return names(IntStream.range(0, gaps.length)
                .filter(asset -> !assets.get(asset))
                .toArray());
    }

    void resolve() {
        ReadOptions.Missing policy = source.options().missing();
        if (policy == ReadOptions.Missing.ERROR && gapped().length > 0) {
            throw atFirstGap(gapped()[0], ReadCode.GAP_REFUSED::of);
        }
        dropWhatIsEmpty();
        int[] gapped = gapped();
        BitSet broken = new BitSet();
        IntStream.of(gapped).forEach(asset -> broken.or(gaps[asset]));
        if (gapped.length > 0 && policy == ReadOptions.Missing.DROP_ASSETS) {
            dropAssets(gapped, broken);
        } else if (gapped.length > 0 && policy == ReadOptions.Missing.DROP_PERIODS) {
            dropPeriods(gapped, broken);
        }
    }

    private int[] gapped() {
        return assets.stream().filter(asset -> !gaps[asset].isEmpty()).toArray();
    }

    /** An asset or a period without a single return would take all the rest with it. */
    private void dropWhatIsEmpty() {
        int[] empty =
                assets.stream().filter(asset -> gaps[asset].equals(periods)).toArray();
        if (empty.length == gaps.length) {
            throw atFirstGap(0, ReadCode.NO_RETURNS::of);
        } else if (empty.length > 0 && source.options().statesMissing()) {
            source.warn(ReadCode.EMPTY_ASSETS_DROPPED, names(empty));
            IntStream.of(empty).forEach(assets::clear);
        }
        BitSet idle = (BitSet) periods.clone();
        Stream.of(gaps).forEach(idle::and);
        if (!idle.isEmpty()) {
            source.warn(ReadCode.EMPTY_PERIODS_DROPPED, idle.cardinality(), labels(idle));
            periods.andNot(idle);
            Stream.of(gaps).forEach(own -> own.andNot(idle));
        }
    }

    private void dropAssets(int[] gapped, BitSet broken) {
        Diagnostic keep = keepAssets(broken);
        int all = assets.cardinality();
        if (gapped.length == all) {
            throw atFirstGap(gapped[0], gap -> ReadCode.ALL_ASSETS_GAPPED.of(gap, keep));
        } else if (source.options().statesMissing()) {
            source.warn(ReadCode.ASSETS_DROPPED, gapped.length, all, names(gapped), keep);
        } else {
            source.warn(
                    ReadCode.MISSING_DATA, gapped.length, all, names(gapped), firstGap(gapped[0]), keep, onCommonDates);
        }
        IntStream.of(gapped).forEach(assets::clear);
    }

    private void dropPeriods(int[] gapped, BitSet broken) {
        int worst = IntStream.of(gapped)
                .boxed()
                .max(Comparator.comparingInt(asset -> gaps[asset].cardinality()))
                .orElseThrow();
        int all = periods.cardinality();
        periods.andNot(broken);
        if (periods.cardinality() < 2) {
            throw atFirstGap(worst, ReadCode.ALL_PERIODS_GAPPED::of);
        }
        source.warn(
                ReadCode.PERIODS_DROPPED,
                broken.cardinality(),
                all,
                labels(broken),
                grid.name(worst),
                gaps[worst].cardinality());
    }

    /** The cure that keeps every asset. A range selects the complete periods too, if they follow one another. */
    private Diagnostic keepAssets(BitSet broken) {
        int[] complete = periods.stream().filter(period -> !broken.get(period)).toArray();
        if (complete.length < 2) {
            return ReadCode.CHOOSE_FEWER.of();
        }
        int first = complete[0];
        int last = complete[complete.length - 1];
        String from = broken.nextSetBit(0) > first ? "" : grid.timeline().label(first);
        String to = broken.length() <= last ? "" : grid.timeline().label(last);
        int tail = periods.get(broken.length(), grid.periods()).cardinality();
        String afterGaps = tail < 2 ? "" : grid.timeline().label(complete[complete.length - tail]);
        return ReadCode.KEEP_ASSETS.of(
                complete.length, periods.cardinality(), broken.get(first, last).isEmpty(), from, to, afterGaps, tail);
    }

    private InputException atFirstGap(int asset, UnaryOperator<Diagnostic> refusal) {
        return source.error(grid.place(gaps[asset].nextSetBit(0), asset), refusal.apply(firstGap(asset)));
    }

    private Diagnostic firstGap(int asset) {
        return ReadCode.FIRST_GAP.of(grid.name(asset), grid.timeline().label(gaps[asset].nextSetBit(0)), fromPrices);
    }

    private List<String> names(int[] some) {
        return IntStream.of(some).mapToObj(grid::name).toList();
    }

    private Diagnostic labels(BitSet some) {
        List<String> labels = grid.timeline().labels(some.stream());
        boolean run = labels.size() > 2 && some.length() - some.nextSetBit(0) == labels.size();
        return ReadCode.PERIOD_LIST.of(labels, run ? labels.get(0) : "", labels.get(labels.size() - 1));
    }
}
