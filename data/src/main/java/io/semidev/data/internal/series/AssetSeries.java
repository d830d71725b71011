package io.semidev.data.internal.series;

import io.semidev.data.internal.source.Place;

/** One asset's numbers in the order of the file, with NaN for a gap. The assets of a wide table share their labels. */
public final class AssetSeries {
    private String name;
    private final RowLabels labels;
    private final int column;
    private double[] values;
    private final Extras extras;

    /** {@code values} may be longer than the labels. */
    AssetSeries(String name, RowLabels labels, int column, double[] values, Extras extras) {
        this.extras = extras;
        this.name = name;
        this.labels = labels;
        this.column = column;
        this.values = values;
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
