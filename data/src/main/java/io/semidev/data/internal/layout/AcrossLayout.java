package io.semidev.data.internal.layout;

import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.profile.DatesAcross;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.profile.HeaderFinder;
import io.semidev.data.internal.profile.TableFinder;
import io.semidev.data.internal.source.MemoryBudget;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Dates across the header, and a row for each asset. The table is turned, and then planned like any other. */
public final class AcrossLayout {
    /** Its text is held until the last row, beside the numbers. */
    private static final int CELLS_PER_VALUE = 2;

    private AcrossLayout() {}

    public static boolean fits(FoundTable found) {
        CellRow names = found.header().names();
        return names != null && DatesAcross.head(names, found.rows().get(0), false);
    }

    /** Takes the table off {@code rows}. */
    static PeriodTable turn(FoundTable found, CellRows rows) {
        Source source = rows.source();
        List<CellRow> table = rowsOf(found, rows, source);
        CellRow header = table.get(0);
        boolean dated = fits(found);
        int start = IntStream.range(1, header.filled())
                .filter(column -> dated
                        ? DatesAcross.isDate(header.at(column))
                        : found.column(column).isNumeric())
                .findFirst()
                .orElse(1);
        FoundTable leading = new FoundTable(found.header(), table.subList(1, table.size()), start);
        ColumnProfile key = found.column(keyAmong(leading, source));
        source.decide(
                Setting.ASSET_COLUMN,
                found.nameOf(key),
                ReadCode.KEY_FOUND.of(key.cells().get(0).text()),
                "");
        source.decide(Setting.DATE_COLUMN, "", ReadCode.LAYOUT_ACROSS.of(), "");
        long top = header.line();
        long[] lines = table.stream().mapToLong(CellRow::line).toArray();
        CellRow.Locator locator =
                (line, column) -> new Place(lines[Math.min(column, lines.length - 1)], (int) (line - top));
        IntFunction<CellRow> turned = column -> CellRow.ofColumn(table, column, top + column, locator);

        List<CellRow> above = new ArrayList<>(found.header().prose());
        above.removeIf(row -> !row.isNote());
        CellRow names = turned.apply(key.index());
        for (int column = 0; column < start; column++) {
            if (column == key.index()
                    || Field.of(found.rows().get(0).cell(column)).isKnown()) {
                above.add(column == key.index() ? names : turned.apply(column));
            }
        }
        ReadOptions upright =
                source.options().withAssetColumn(null).withDateColumn("1").withLayout(Layout.ACROSS);
        Iterator<CellRow> data =
                IntStream.range(start, header.filled()).mapToObj(turned).iterator();
        CellRows periods = rows.with(data);
        List<CellRow> sample = TableFinder.sample(periods);
        if (sample.isEmpty()) {
            throw source.error(header.place(0), ReadCode.NO_PERIODS);
        }
        return new PeriodTable(
                new FoundTable(HeaderFinder.find(above, names, sample), sample), periods, source.with(upright));
    }

    /** The header and the assets, to the end of the table. */
    public static List<CellRow> rowsOf(FoundTable found, CellRows rows, Source source) {
        CellRow header = found.header().names();
        if (header == null) {
            throw source.error(ReadCode.NO_DATES_ACROSS);
        }
        List<CellRow> table = new ArrayList<>(List.of(header));
        for (CellRow row = rows.peek(0); row != null && !startsAnother(row, header, rows); row = rows.peek(0)) {
            row.allowHashInName(header.filled());
            if (Lexicon.isTotal(row.cell(row.firstFilled())) && row.hasNumber()) {
                source.warn(ReadCode.TOTAL_IGNORED, row.line(), row.text());
                rows.skip();
            } else if (row.isNote() || row.sameCells(header)) {
                rows.skip();
            } else {
                rows.checkWidth(row, header.filled(), true);
                table.add(row);
                MemoryBudget.checkGrowing(0, (long) CELLS_PER_VALUE * table.size() * header.filled(), rows.source());
                rows.next();
            }
        }
        return table;
    }

    private static boolean startsAnother(CellRow row, CellRow header, CellRows rows) {
        CellRow next = rows.peek(1);
        if (!row.afterBlank()) {
            return !row.sameCells(header) && DatesAcross.head(row, next, true);
        }
        return DatesAcross.head(row, next, false)
                || (row.isNote() && next != null && DatesAcross.head(next, rows.peek(2), false));
    }

    /** Among the columns before the dates: the one headed as a ticker, else the one with the most different words. */
    private static int keyAmong(FoundTable leading, Source source) {
        ToLongFunction<ColumnProfile> words = column -> column.cells().stream()
                .filter(cell -> !cell.isNumber() && !Field.of(cell.text()).isKnown())
                .map(Cell::text)
                .distinct()
                .count();
        return source.options()
                .assetColumn()
                .map(name -> leading.named(name, source))
                .or(() -> Lexicon.ASSET.best(leading.columns(), ColumnProfile::heading))
                .orElseGet(() -> Collections.max(leading.columns(), Comparator.comparingLong(words)))
                .index();
    }
}
