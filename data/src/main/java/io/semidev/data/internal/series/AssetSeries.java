package io.semidev.data.internal.series;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.source.Place;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** One asset's numbers in the order of the file, with NaN for a gap. The assets of a wide table share their labels. */
public final class AssetSeries {
    private static final int FIRST_ROOM = 8;

    private String name;
    private final RowLabels labels;
    private final int column;
    private final Map<Plan.Side, Integer> sideColumns;
    private final Extras extras;

    /** With room to grow, as the extras have. */
    private double[] values = new double[FIRST_ROOM];

    private int size;

    AssetSeries(String name, RowLabels labels, Plan.Pick pick) {
        this.name = name;
        this.labels = labels;
        this.column = pick.column().index();
        this.sideColumns = pick.sides();
        this.extras = new Extras(new EnumMap<>(Plan.Side.class), pick.field().isAdjusted(), pick.holdsEvents());
        sideColumns.keySet().forEach(side -> extras.sides().put(side, new double[FIRST_ROOM]));
    }

    /** Takes its numbers from the row whose label was added last. */
    void read(CellRow row, CellReader cells) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
            extras.sides().replaceAll((side, numbers) -> Arrays.copyOf(numbers, values.length));
        }
        values[size] = cells.read(row, column);
        if (!sideColumns.isEmpty()) {
            sideColumns.forEach((side, other) -> extras.get(side)[size] = cells.readSide(row, other));
        }
        size++;
    }

    public void rename(String other) {
        name = other;
    }

    public String name() {
        return name;
    }

    public RowLabels labels() {
        return labels;
    }

    public Extras extras() {
        return extras;
    }

    public double value(int row) {
        return values[row];
    }

    public Place place(int row) {
        return labels.place(row, column);
    }

    /** Hands the numbers over, so that they are never held twice. */
    public double[] release() {
        double[] released = values;
        values = new double[0];
        return released;
    }
}
