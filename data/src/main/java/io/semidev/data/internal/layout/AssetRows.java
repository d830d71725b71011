package io.semidev.data.internal.layout;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.format.TableReader;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small table with a row for each asset.
 *
 * @param key the column that names the assets
 * @param columns the other columns that have a heading
 */
public record AssetRows(
        Source source, CellRow header, int key, List<Integer> columns, List<CellRow> rows, char decimalMark) {
    /** Looks for the table in a file or a workbook. */
    public static final class Finder implements TableReader<AssetRows> {
        @Override
        public boolean holdsTable(CellRows rows) {
            return ahead(rows).stream().filter(row -> !row.isNote()).count() > 1;
        }

        @Override
        public AssetRows read(CellRows rows) {
            return AssetRows.read(upright(withSeparators(rows)));
        }
    }

    /** How far below the top the header may lie. */
    private static final int HEADER_REACH = 30;

    /** Allows for amounts that were rounded for display. */
    private static final double TOTAL_TOLERANCE = 0.005;

    /** NaN unless the cell is a number. 5% is 0.05. */
    public double number(CellRow row, int column) {
        row.requireCalculated(column, source);
        return written(row, column);
    }

    private double written(CellRow row, int column) {
        String cell = row.cell(column);
        return NumberText.parse(cell, decimalMark) / (NumberText.hasPercentSign(cell) ? 100 : 1);
    }

    /** A gap's mark is blank. NA may be a region and A a rating, so letters count only in a column of numbers. */
    public String text(CellRow row, int column) {
        String cell = row.cell(column);
        boolean gap = NumberText.isMissing(cell)
                && (cell.isEmpty()
                        || !Character.isLetter(cell.charAt(0))
                        || (cell.length() > 1 && holdsNumbers(column)));
        return gap ? "" : Text.name(cell);
    }

    private boolean holdsNumbers(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !NumberText.isMissing(cell))
                .findFirst()
                .filter(NumberText::isNumber)
                .isPresent();
    }

    /** Spaces separate the cells if nothing else does, and they give each line as many. */
    private static CellRows withSeparators(CellRows rows) {
        List<CellRow> top = ahead(rows);
        boolean spaced = top.stream().allMatch(row -> row.width() == 1)
                && top.stream()
                                .map(row -> row.splitAtSpaces().width())
                                .distinct()
                                .count()
                        == 1;
        return spaced ? rows.with(all(rows).stream().map(CellRow::splitAtSpaces).iterator()) : rows;
    }

    /** Turns a table whose assets run across the header, above one row of amounts. */
    private static CellRows upright(CellRows rows) {
        List<CellRow> top = ahead(rows);
        if (top.size() != 2
                || top.get(0).filled() < 3
                || top.get(0).filled() != top.get(1).filled()) {
            return rows;
        }
        CellRow amounts = top.get(1);
        boolean headed = Lexicon.AMOUNT.has(amounts.cell(0));
        if ((!headed && keyColumn(top.get(0)) >= 0)
                || !IntStream.range(headed ? 1 : 0, amounts.filled())
                        .allMatch(column -> NumberText.isNumber(amounts.cell(column)))) {
            return rows;
        }
        List<CellRow> turned = new ArrayList<>();
        if (!headed) {
            turned.add(new CellRow(top.get(0).line(), new String[] {"asset", "weight"}));
        }
        for (int column = 0; column < amounts.filled(); column++) {
            int original = column;
            turned.add(CellRow.ofColumn(top, column, amounts.line(), (line, row) -> top.get(Math.min(row, 1))
                    .place(original)));
        }
        return rows.with(turned.iterator());
    }

    private static AssetRows read(CellRows rows) {
        Source source = rows.source();
        CellRow header = passHeader(rows);
        int first = firstFilled(rows);
        boolean numbered = header.cell(first).isEmpty() && isCounter(rows, first);
        int key = keyColumn(header) >= 0 ? keyColumn(header) : numbered ? first + 1 : first;
        int[] columns = IntStream.range(0, header.filled())
                .filter(column -> column != key && !header.cell(column).isEmpty())
                .toArray();
        if (IntStream.of(columns).allMatch(column -> NumberText.isNumber(header.cell(column)))) {
            throw source.error(header.place(0), ReadCode.ASSETS_WITHOUT_HEADER);
        }
        char decimalMark = DecimalMark.of(rows, columns);
        List<CellRow> body = new ArrayList<>();
        for (CellRow row : all(rows)) {
            // An asset with nothing beside it is one cell too, but a single word.
            boolean note = row.isNote()
                    && !row.hasValues()
                    && (row.cell(key).isEmpty() || row.text().matches("(#|```).*|.*[ :].*"));
            if (!note && !row.sameCells(header)) {
                body.add(row);
            }
        }
        if (body.isEmpty()) {
            throw source.error(header.place(0), ReadCode.NO_ASSET_ROWS);
        }
        AssetRows table =
                new AssetRows(source, header, key, IntStream.of(columns).boxed().toList(), body, decimalMark);
        table.dropTotal(body.size() - 1);
        table.dropTotal(0);
        table.checkRows();
        rows.warnOfCodePage(body.stream().map(CellRow::text).toList());
        return table;
    }

    /** The row numbers that pandas and R write before names. */
    private static boolean isCounter(CellRows rows, int column) {
        List<CellRow> top = ahead(rows).stream().filter(row -> !row.isNote()).toList();
        int start = !top.isEmpty() && top.get(0).cell(column).equals("0") ? 0 : 1;
        return IntStream.range(0, top.size())
                .allMatch(i -> top.get(i).cell(column).equals(Integer.toString(start + i))
                        && top.get(i).filled() > column + 2);
    }

    /** At the end, the bare word is enough. Otherwise it takes the sum too, since Total Return may be a fund. */
    private void dropTotal(int index) {
        if (rows.size() < 2) {
            return;
        }
        CellRow row = rows.get(index);
        String label = row.cell(Math.min(key, row.firstFilled()));
        boolean mayBe = row.cell(key).isEmpty() || Stream.of(label.split(" ")).anyMatch(Lexicon::isTotal);
        if ((index > 0 && row.hasNumber() && Lexicon.isTotal(label))
                || (mayBe && rows.size() > 2 && columns.stream().anyMatch(column -> isSumOfOthers(row, column)))) {
            source.warn(ReadCode.TOTAL_IGNORED, row.line(), row.text());
            rows.remove(index);
        }
    }

    private boolean isSumOfOthers(CellRow total, int column) {
        double sum = rows.stream()
                .filter(row -> !row.equals(total))
                .mapToDouble(row -> written(row, column))
                .filter(Double::isFinite)
                .sum();
        return Math.abs(written(total, column) - sum) < TOTAL_TOLERANCE * Math.abs(sum);
    }

    /** The header names the assets' column. Failing that, it is the first row that is as wide as most. */
    private static CellRow passHeader(CellRows rows) {
        List<CellRow> top = ahead(rows);
        if (top.isEmpty()) {
            throw rows.source().error(new Place(1, 0), ReadCode.EMPTY_ASSET_FILE);
        }
        if (top.size() > 1 && lacksCornerCell(top)) {
            rows.next();
            return top.get(0).shiftedRight();
        }
        List<CellRow> wide = top.stream()
                .filter(row -> !row.isNote() || row.firstFilled() == 1)
                .toList();
        if (wide.isEmpty()) {
            throw rows.source().error(top.get(0).place(0), ReadCode.ONE_COLUMN);
        }
        int usual = wide.stream().mapToInt(CellRow::filled).sorted().toArray()[wide.size() / 2];
        List<CellRow> candidates =
                wide.stream().filter(row -> row.filled() >= usual).toList();
        CellRow header = wide.stream()
                .filter(row -> keyColumn(row) >= 0 && !row.hasValues())
                .findFirst()
                .orElse(candidates.get(0));
        for (int i = top.indexOf(header); i >= 0; i--) {
            rows.next();
        }
        return header;
    }

    /** R gives its row names no heading, so every row is one cell longer than the header. */
    private static boolean lacksCornerCell(List<CellRow> top) {
        CellRow header = top.get(0);
        CellRow next = top.get(1);
        return keyColumn(header) != 0
                && !header.hasValues()
                && keyColumn(next) < 0
                && next.hasNumber()
                && top.stream().skip(1).allMatch(row -> row.filled() == header.width() + 1)
                && (header.width() > 1 || Lexicon.AMOUNT.has(header.cell(0)));
    }

    private void checkRows() {
        Map<String, CellRow> firstRows = new HashMap<>();
        for (Iterator<CellRow> remaining = rows.iterator(); remaining.hasNext(); ) {
            CellRow row = remaining.next();
            String asset = Text.name(row.cell(key));
            if (row.filled() > header.filled()) {
                throw source.error(
                        row.place(header.filled()),
                        ReadCode.ROW_TOO_LONG,
                        row.filled(),
                        true,
                        header.filled(),
                        row.cell(row.filled() - 1));
            } else if (asset.isEmpty()) {
                throw source.error(row.place(key), ReadCode.ROW_WITHOUT_ASSET);
            }
            CellRow earlier = firstRows.putIfAbsent(asset, row);
            if (earlier != null && earlier.sameCells(row)) {
                source.warn(ReadCode.ASSET_ROW_REPEATED, asset, row.line());
                remaining.remove();
            } else if (earlier != null) {
                throw source.error(
                        row.place(key),
                        ReadCode.ASSET_ROW_TWICE,
                        asset,
                        earlier.place(key).seenFrom(row.place(key)));
            }
        }
    }

    private static int keyColumn(CellRow header) {
        return Lexicon.ASSET
                .best(IntStream.range(0, header.filled()).boxed().toList(), header::cell)
                .orElse(-1);
    }

    private static int firstFilled(CellRows rows) {
        return ahead(rows).stream()
                .filter(row -> !row.isNote())
                .mapToInt(CellRow::firstFilled)
                .min()
                .orElse(0);
    }

    private static List<CellRow> all(CellRows rows) {
        List<CellRow> all = new ArrayList<>();
        for (CellRow row = rows.peek(0); row != null; row = rows.peek(0)) {
            all.add(row);
            rows.next();
        }
        return all;
    }

    private static List<CellRow> ahead(CellRows rows) {
        rows.peek(HEADER_REACH - 1);
        return rows.ahead(HEADER_REACH);
    }
}
