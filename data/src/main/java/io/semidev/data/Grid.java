package io.semidev.data;

import java.util.List;

/** The chosen assets' numbers as the file has them, before it is settled whether they are prices or returns. */
final class Grid {
    interface Places {
        Place of(int period, int asset);
    }

    private final Source source;
    private final List<String> names;
    private final Timeline timeline;
    private final double[][] columns;
    private final Places places;
    private final Clues clues;

    /** {@code columns[asset][period]} is oldest first, with NaN for a gap. */
    Grid(Source source, List<String> names, Timeline timeline, double[][] columns, Places places, Clues clues) {
        this.source = source;
        this.names = names;
        this.timeline = timeline;
        this.columns = columns;
        this.places = places;
        this.clues = clues;
    }

    Grid withClues(Clues other) {
        return new Grid(source, names, timeline, columns, places, other);
    }

    Source source() {
        return source;
    }

    List<String> names() {
        return names;
    }

    Timeline timeline() {
        return timeline;
    }

    Clues clues() {
        return clues;
    }

    int assets() {
        return columns.length;
    }

    int periods() {
        return timeline.periods();
    }

    /** Not a copy: the table may fill half the heap, so each step works in place. */
    double[] column(int asset) {
        return columns[asset];
    }

    /** Hands a column over, so that it can be collected once it has been copied. */
    double[] release(int asset) {
        double[] column = columns[asset];
        columns[asset] = new double[0];
        return column;
    }

    Place place(int period, int asset) {
        return places.of(period, asset);
    }

    String quotedName(int asset) {
        return Text.quote(names.get(asset));
    }
}
