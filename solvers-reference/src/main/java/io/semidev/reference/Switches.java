package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.feasible.SparseRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The binary columns of a discrete problem, and their rows. Each asset rests in one of its {@link Cells} unless a switch moves it to
 * another, and its weight lies between the ends of the cell that it is in. Those are the tightest rows that one asset allows.
 */
final class Switches {
    private static final String[] CELL_NAMES = {"below", "at_low", "between", "at_high", "above"};

    private record Switch(int asset, int cell) {}

    private final Cells cells;
    private final int first;
    private final List<Switch> switches = new ArrayList<>();

    /** By asset: the cell in which it rests, or −1 if it has none at all, and where its switches begin. */
    private final int[] rests;

    private final int[] starts;

    /** @param first the first column that is free */
    Switches(Problem problem, int first) {
        this.first = first;
        cells = Cells.of(problem);
        rests = new int[cells.assets()];
        starts = new int[rests.length + 1];
        for (int asset = 0; asset < rests.length; asset++) {
            rests[asset] = cells.nearest(asset, cells.possible(asset), cells.holding(asset));
            for (int cell = 0; cell < Cells.COUNT; cell++) {
                if ((cells.possible(asset) >> cell & 1) == 1 && cell != rests[asset]) {
                    switches.add(new Switch(asset, cell));
                }
            }
            starts[asset + 1] = switches.size();
        }
    }

    int count() {
        return switches.size();
    }

    String name(int column) {
        Switch own = switches.get(column - first);
        return CELL_NAMES[own.cell] + (own.asset + 1);
    }

    /** @param saleColumns by asset, or −1 */
    void addRows(BiConsumer<String, SparseRows.Draft> rows, IntUnaryOperator saleColumns) {
        for (int index = 0; index < rests.length; index++) {
            int asset = index;
            if (rests[asset] < 0) {
                rows.accept(
                        "no_cell" + (asset + 1),
                        new SparseRows.Draft(1, new int[0], new double[0], Double.POSITIVE_INFINITY));
                continue;
            }
            addAtLeast(rows, "from", asset, asset, 1, cell -> cells.low(asset, cell));
            addAtLeast(rows, "to", asset, asset, -1, cell -> -cells.high(asset, cell));
            if (starts[asset + 1] - starts[asset] > 1) {
                addAtLeast(rows, "one_cell", asset, Polytope.NONE, 0, cell -> cell == rests[asset] ? -1 : 0);
            }
            double held = cells.problem.constraints().holding(asset);
            if (saleColumns.applyAsInt(asset) >= 0) {
                addAtLeast(
                        rows,
                        "sold",
                        asset,
                        saleColumns.applyAsInt(asset),
                        1,
                        cell -> Math.max(0, held - cells.high(asset, cell)));
            }
        }
        addCount(rows, "max_assets", cells::zero, cells.mostAssets());
        addCount(
                rows,
                "max_trades",
                cells::untraded,
                cells.problem.discreteLimits().maxTrades());
    }

    /** sign · column ≥ the value of the asset's cell. */
    private void addAtLeast(
            BiConsumer<String, SparseRows.Draft> rows,
            String name,
            int asset,
            int column,
            int sign,
            IntToDoubleFunction byCell) {
        Map<Integer, Double> entries = new TreeMap<>();
        entries.put(column, (double) sign);
        double atRest = byCell.applyAsDouble(rests[asset]);
        for (int index = starts[asset]; index < starts[asset + 1]; index++) {
            entries.put(first + index, atRest - byCell.applyAsDouble(switches.get(index).cell));
        }
        rows.accept(name + (asset + 1), draft(entries, atRest));
    }

    private void addCount(
            BiConsumer<String, SparseRows.Draft> rows, String name, IntUnaryOperator uncounted, int most) {
        if (most >= rests.length) {
            return;
        }
        IntBinaryOperator counts = (asset, cell) -> 1 << cell == uncounted.applyAsInt(asset) ? 0 : 1;
        Map<Integer, Double> entries = new TreeMap<>();
        for (int index = 0; index < switches.size(); index++) {
            Switch own = switches.get(index);
            entries.put(first + index, (double)
                    (counts.applyAsInt(own.asset, rests[own.asset]) - counts.applyAsInt(own.asset, own.cell)));
        }
        int atRest = IntStream.range(0, rests.length)
                .map(asset -> counts.applyAsInt(asset, rests[asset]))
                .sum();
        rows.accept(name, draft(entries, atRest - most));
    }

    private static SparseRows.Draft draft(Map<Integer, Double> entries, double least) {
        entries.values().removeIf(value -> value == 0);
        return new SparseRows.Draft(
                least,
                entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
                entries.values().stream().mapToDouble(Double::doubleValue).toArray(),
                Double.POSITIVE_INFINITY);
    }

    /** The weights within the cells that the switches choose, which a solver meets only to its own tolerance. */
    double[] weights(double[] values) {
        double[] weights = new double[rests.length];
        for (int asset = 0; asset < rests.length; asset++) {
            int cell = rests[asset];
            for (int index = starts[asset]; index < starts[asset + 1]; index++) {
                cell = values[first + index] > 0.5 ? switches.get(index).cell : cell;
            }
            weights[asset] = Math.max(cells.low(asset, cell), Math.min(cells.high(asset, cell), values[asset]));
        }
        return weights;
    }
}
