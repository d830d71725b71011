package io.semidev.data.internal.layout;

import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.profile.ColumnProfile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks for open, high, low and close by their numbers: two columns that lie between two others, in a {@link BarShape}. */
final class Bars {
    /**
     * @param columns high, low, and what lies between them
     * @param close the adjusted one, if there is one
     * @param traded the close before any adjustment
     * @param odds on the scale of {@link BarShape}
     */
    record Bar(List<ColumnProfile> columns, ColumnProfile close, ColumnProfile traded, double odds) {}

    private static final int MOST_PAIRS = 60;

    /** Enough to see whether the newest row comes first, despite a slip. */
    private static final int PAIRS_FOR_DIRECTION = 5;

    /** In fewer pairs of rows, only the usual move overnight shows which column is the open. */
    private static final int MANY_PAIRS = 19;

    /** Real downloads have a close outside the day's range now and then. */
    private static final double SHARE_INSIDE = 0.9;

    /** In columns: how far high and low stand apart at most, open and close from them, and a bar from the one before. */
    private static final int HIGH_TO_LOW = 2;

    private static final int REACH = 5;
    private static final int COLUMNS_SEARCHED = 40;

    /** In usual steps of the close. Most bars have about 2. */
    private static final double WIDEST_RANGE = 25;

    /** The move overnight, as a share of that from close to close.  */
    private static final double USUAL_OVERNIGHT_SHARE = 0.55;

    private static final double LARGEST_OVERNIGHT_SHARE = 0.8;

    /** A ratio of two columns that moves less than this share of either is a fixed factor, but for rounding. */
    private static final double FIXED_RATIO = 0.2;

    /** A price seldom changes by more in a period. Volumes do. */
    private static final double LARGEST_PRICE_STEP = 0.15;

    private final PeriodTable table;
    private final int key;
    private final List<CellRow> before = new ArrayList<>();
    private final List<CellRow> after = new ArrayList<>();
    private final Map<ColumnProfile, Moves> moves = new HashMap<>();

    /** {@code key} is the column that tells the assets of a long table apart, or -1. */
    Bars(PeriodTable table, int key) {
        this.table = table;
        this.key = key;
    }

    /** From left to right. */
    List<Bar> among(List<ColumnProfile> columns) {
        List<Bar> bars = new ArrayList<>();
        int used = 0;
        for (int first = 0; columns.size() >= 4 && first < Math.min(columns.size(), used + COLUMNS_SEARCHED); first++) {
            for (int second = first + 1;
                    second <= first + HIGH_TO_LOW && second < columns.size() && first >= used;
                    second++) {
                List<ColumnProfile> near =
                        columns.subList(Math.max(used, first - REACH), Math.min(columns.size(), second + REACH + 1));
                Bar bar = between(columns.get(first), columns.get(second), near);
                if (bar != null) {
                    bars.add(bar);
                    used = 1 + Math.max(columns.indexOf(bar.close()), lastOf(bar.columns(), columns));
                }
            }
        }
        return bars;
    }

    private static int lastOf(List<ColumnProfile> some, List<ColumnProfile> all) {
        return some.stream().mapToInt(all::indexOf).max().orElseThrow();
    }

    /** Whether a column beside a bar moves like a price, and not with the bar's close or the close before it. */
    boolean isOtherAsset(ColumnProfile column, Bar bar) {
        Moves other = of(column);
        Moves close = of(bar.close());
        return !bar.columns().contains(column)
                && other.step() > 0
                && other.step() < LARGEST_PRICE_STEP
                && !follows(column, bar.close())
                && Math.min(other.stepFrom(close), close.stepFrom(other)) > other.step()
                && !column.isWhole();
    }

    boolean isVolume(ColumnProfile column) {
        return column.isWhole() && of(column).step() >= LARGEST_PRICE_STEP;
    }

    /** The one column that moves like a price, if all others are volumes. */
    @Nullable
    ColumnProfile priceAmongVolumes(List<ColumnProfile> columns) {
        List<ColumnProfile> others =
                columns.stream().filter(column -> !isVolume(column)).limit(2).toList();
        return others.size() == 1 && of(others.get(0)).step() < LARGEST_PRICE_STEP ? others.get(0) : null;
    }

    private @Nullable Bar between(ColumnProfile one, ColumnProfile other, List<ColumnProfile> near) {
        if (!one.mayBePrices()
                || !other.mayBePrices()
                || !(of(one).over(of(other)).size() <= WIDEST_RANGE * of(one).step())) {
            return null;
        }
        boolean firstIsHigh = of(other).shareAtMost(of(one)) > of(one).shareAtMost(of(other));
        Moves high = of(firstIsHigh ? one : other);
        Moves low = of(firstIsHigh ? other : one);
        List<ColumnProfile> inside = near.stream()
                .filter(column -> !column.equals(one) && !column.equals(other))
                .filter(column -> low.shareAtMost(of(column)) >= SHARE_INSIDE
                        && of(column).shareAtMost(high) >= SHARE_INSIDE)
                .toList();
        if (inside.size() < 2) {
            return null;
        }
        // Unless an open follows a close, the headings and then the usual order say which is which.
        ColumnProfile close = inside.stream()
                .filter(column -> column.field().isPrice())
                .findFirst()
                .orElse(inside.get(1));
        ColumnProfile open = inside.get(close.equals(inside.get(0)) ? 1 : 0);
        double overnight = high.pairs() < MANY_PAIRS ? USUAL_OVERNIGHT_SHARE : LARGEST_OVERNIGHT_SHARE;

        for (ColumnProfile last : inside) {
            for (ColumnProfile first : inside) {
                double share = of(first).stepFrom(of(last)) / of(last).step();
                if (share < overnight) {
                    overnight = share;
                    open = first;
                    close = last;
                }
            }
        }
        double odds = new BarShape(of(open), high, low, of(close)).odds();
        if (!(odds >= BarShape.FAINT) && table.source().options().layout() != Layout.BARS) {
            return null;
        }
        List<ColumnProfile> all = near.stream()
                .filter(column -> inside.contains(column) || column.equals(one) || column.equals(other))
                .toList();
        ColumnProfile traded = close;
        // An adjusted close comes straight after the four. So does the market value, which is far larger.
        int next = lastOf(all, near) + 1;
        ColumnProfile last = inside.get(inside.size() - 1);
        if (next < near.size()
                && follows(near.get(next), close)
                && of(near.get(next)).shareAtMost(high) >= SHARE_INSIDE) {
            close = near.get(next);
        } else if (last.index() > close.index() && follows(last, close)) {
            close = last;
        }
        return new Bar(all, close, traded, odds);
    }

    private boolean follows(ColumnProfile column, ColumnProfile model) {
        return of(column).over(of(model)).step() <= FIXED_RATIO * of(model).step();
    }

    private Moves of(ColumnProfile column) {
        if (moves.isEmpty()) {
            pairRows();
        }
        return moves.computeIfAbsent(column, this::measure);
    }

    private Moves measure(ColumnProfile column) {
        char mark =
                column.any(cell -> cell.text().indexOf(',') >= 0 && Double.isNaN(NumberText.parse(cell.text(), '.')))
                        ? ','
                        : '.';
        double[] earlier = new double[before.size()];
        double[] later = new double[before.size()];
        for (int pair = 0; pair < earlier.length; pair++) {
            earlier[pair] = Math.log(NumberText.parse(before.get(pair).cell(column.index()), mark));
            later[pair] = Math.log(NumberText.parse(after.get(pair).cell(column.index()), mark));
        }
        return new Moves(earlier, later).withoutJumps();
    }

    /** Each row with the next of its asset, in the order of time if the dates show one. */
    private void pairRows() {
        Map<String, CellRow> above = new HashMap<>();
        long forward = 0;
        for (CellRow row : table.probe(key < 0 ? MOST_PAIRS : Integer.MAX_VALUE)) {
            CellRow previous = above.put(key < 0 ? "" : row.cell(key), row);
            if (previous != null && before.size() < MOST_PAIRS) {
                before.add(previous);
                after.add(row);
                forward += before.size() <= PAIRS_FOR_DIRECTION ? table.labels().direction(previous, row) : 0;
            }
        }
        for (int pair = 0; pair < before.size() && forward < 0; pair++) {
            before.set(pair, after.set(pair, before.get(pair)));
        }
    }
}
