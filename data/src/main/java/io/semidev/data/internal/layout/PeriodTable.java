package io.semidev.data.internal.layout;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.profile.Header;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A table whose rows are periods: its labels, and the profiles of the other columns, which the layouts score. */
public final class PeriodTable {
    /** Enough to reach the second asset of a long table that is sorted by asset, or the second date of one sorted by date. */
    private static final int PROBE_ROWS = 30_000;

    private static final int PROBE_CELLS = 600_000;

    private final CellRows rows;
    private final Source source;
    private final Header header;
    private final Labels labels;
    private final FoundTable found;
    private final int width;

    /** The labels, and any other columns of dates, by their column. */
    private final TreeMap<Integer, Labels> dates = new TreeMap<>();

    private final List<ColumnProfile> values = new ArrayList<>();
    private final List<Integer> unnamed = new ArrayList<>();

    /** The next of {@code rows} is the first row of data. */
    public PeriodTable(FoundTable table, CellRows rows, Source source) {
        this.rows = rows;
        this.source = source;
        this.header = table.header();
        table.rows().forEach(row -> row.requireCalculated(row.firstFilled(), source));
        this.labels = LabelFinder.find(table, rows, source);
        for (ColumnProfile column : table.columns()) {
            if (labels.isDated() && !labels.covers(column.index()) && holdsDates(column)) {
                dates.put(column.index(), labels.movedTo(column.index()));
            }
        }
        dates.put(labels.column(), labels);
        List<CellRow> data = new ArrayList<>(table.rows());
        data.removeIf(row -> !isData(row));
        this.found = data.isEmpty() || data.size() == table.rows().size() ? table : new FoundTable(header, data);
        this.width = measureWidth();
        for (int column = 0; column < width; column++) {
            sort(found.column(column));
        }
    }

    private boolean holdsDates(ColumnProfile column) {
        Cell cell = column.first();
        // Numbers that stand for dates give themselves away by their heading, to which pandas adds a counter.
        String model = header.labelName(labels.column());
        String heading = header.labelName(column.index());
        boolean headedAlike = heading.startsWith(model)
                && Lexicon.namesPeriods(model)
                && heading.chars().skip(model.length()).noneMatch(Character::isLetter);
        return (cell.isSpelledDate() || (!cell.isGap() && headedAlike))
                && !AssetChoice.mentions(source().options().exclude(), column.heading());
    }

    private int measureWidth() {
        CellRow first = found.rows().get(0);
        if (header.names() == null) {
            return Math.min(first.width(), FoundTable.widest(found.rows()));
        }
        // A ticker above its dates leaves its numbers without a heading.
        int named = header.width();
        return dates.size() > 1
                        && dates.lastKey() == named - 1
                        && first.at(named).isNumber()
                ? named + 1
                : named;
    }

    /** Into values, columns without a name, and those that only label the rows. */
    private void sort(ColumnProfile column) {
        int index = column.index();
        String heading = column.heading();
        // pandas and R write row numbers before the dates.
        boolean rowNumbers = index < labels.column()
                && column.isWhole()
                && (heading.isEmpty() || heading.equals("#") || Lexicon.namesLabels(heading));
        if (labels.covers(index) || dates.containsKey(index) || rowNumbers) {
            return;
        }
        CellRow fields = header.fields();
        boolean nameless = header.names() == null
                ? index < found.margin()
                        || (dates.size() > 1 && !column.any(cell -> !cell.text().isEmpty()))
                : heading.isEmpty() && (fields == null || fields.cell(index).isEmpty());
        if (nameless && nameAboveDates(column).isEmpty()) {
            unnamed.add(index);
        } else {
            values.add(column);
        }
    }

    /** The ticker that stands above a column's own dates, as some terminals write it; else empty. */
    String nameAboveDates(ColumnProfile column) {
        int before = column.index() - 1;
        boolean free = column.heading().isEmpty() || column.field().isKnown();
        return dates.size() > 1 && dates.containsKey(before) && free && !Lexicon.namesLabels(header.name(before))
                ? header.name(before)
                : "";
    }

    public Source source() {
        return source;
    }

    /** The file from the next row of this table on. */
    public CellRows rows() {
        return rows;
    }

    public Header header() {
        return header;
    }

    /** With the first rows of data, at least one. */
    public FoundTable found() {
        return found;
    }

    public Labels labels() {
        return labels;
    }

    /** The labels, and any other columns of dates, from left to right. */
    public Collection<Labels> dateColumns() {
        return dates.values();
    }

    /** The column of dates that a column of values belongs to, if each group of assets has its own. */
    Labels datesBeside(int column) {
        boolean datesFollow = values.get(values.size() - 1).index() < dates.lastKey();
        Map.Entry<Integer, Labels> beside = datesFollow ? dates.ceilingEntry(column) : dates.floorEntry(column);
        return (beside == null ? dates.firstEntry() : beside).getValue();
    }

    /** The number of columns, without the empty ones at the end. */
    public int width() {
        return width;
    }

    /** Every column that is not a label, a date or a margin. */
    List<ColumnProfile> values() {
        return values;
    }

    /** The columns that were passed over for want of a name. */
    public List<Integer> unnamed() {
        return unnamed;
    }

    public List<String> headings() {
        return found.columns().stream().map(ColumnProfile::heading).toList();
    }

    /** Where a refusal that concerns a whole column points. */
    public Place place(int column) {
        return found.rows().get(0).place(column);
    }

    public boolean isData(CellRow row) {
        return (labels.isData(row) && !header.isRepeatedBy(row))
                || (labels.isMissingIn(row) && dates.values().stream().anyMatch(other -> other.isData(row)));
    }

    /** Refuses a row whose cells would not line up with the header. */
    public void checkWidth(CellRow row) {
        rows.checkWidth(row, width, header.names() != null);
    }

    /** Up to so many rows of data, for what the sample cannot show. */
    List<CellRow> probe(int most) {
        List<CellRow> probe = rows.ahead(Math.min(Math.min(most, PROBE_ROWS), 1 + PROBE_CELLS / width)).stream()
                .filter(row -> row.afterBlank() || !header.isRepeatedBy(row))
                .takeWhile(this::isData)
                .toList();
        return probe.size() > found.rows().size() ? probe : found.rows();
    }
}
