package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The rows of a table under the names of one of its columns, spelled as a source spells them.
 *
 * @param names by row
 * @param remarks how they were matched, where that is not plain
 */
record NamedRows(AssetRows table, int column, List<String> names, NameMatch match, List<Diagnostic> remarks) {
    /** Names, tickers and ISINs often stand side by side. The column that names the most of these assets counts, and without assets the key. */
    static NamedRows matched(AssetRows table, List<String> assets) {
        NamedRows best = under(table, table.key(), assets);
        long most = Math.min(assets.size(), best.names.stream().distinct().count());
        boolean isGiven = table.source().options().assetColumn().isPresent();
        for (ColumnProfile other : table.profile().columns()) {
            boolean holdsNames = table.nameColumns().contains(other.index()) || !other.isNumeric();
            if (holdsNames && !isGiven && other.index() != table.key() && best.match.assetsFound() < most) {
                NamedRows rival = under(table, other.index(), assets);
                best = rival.match.assetsFound() > best.match.assetsFound() ? rival : best;
            }
        }
        return best;
    }

    private static NamedRows under(AssetRows table, int column, List<String> assets) {
        List<String> written =
                table.rows().stream().map(row -> table.name(row, column)).toList();
        NameMatch match = new NameMatch(written, assets);
        return new NamedRows(
                table,
                column,
                written.stream().map(match::spelling).toList(),
                match,
                match.remark().stream()
                        .map(remark -> remark.at(table.source().name()))
                        .toList());
    }

    /**
     * The first row of each name.
     *
     * @throws InputException if one of the source's assets has another row that differs in one of these columns
     */
    Map<String, CellRow> oneEach(List<ColumnProfile> columns, Set<String> assets) {
        Map<String, CellRow> firstRows = firstRows();
        twins(columns).forEach((name, row) -> {
            if (assets.contains(name)) {
                throw twice(name, Objects.requireNonNull(firstRows.get(name)), row);
            }
        });
        return firstRows;
    }

    InputException twice(String name, CellRow earlier, CellRow row) {
        Place place = row.place(column);
        return table.source()
                .error(
                        place,
                        AccountCode.ASSET_ROW_TWICE,
                        name,
                        earlier.place(column).seenFrom(place));
    }

    private Map<String, CellRow> firstRows() {
        Map<String, CellRow> firstRows = new LinkedHashMap<>();
        for (int index = 0; index < names.size(); index++) {
            firstRows.putIfAbsent(names.get(index), table.rows().get(index));
        }
        return firstRows;
    }

    /** By name: a later row that differs from the first in one of these columns. */
    Map<String, CellRow> twins(List<ColumnProfile> columns) {
        Map<String, CellRow> firstRows = firstRows();
        Map<String, CellRow> twins = new LinkedHashMap<>();
        for (int index = 0; index < names.size(); index++) {
            CellRow row = table.rows().get(index);
            CellRow first = Objects.requireNonNull(firstRows.get(names.get(index)));
            if (columns.stream().anyMatch(other -> differ(row, first, other.index()))) {
                twins.putIfAbsent(names.get(index), row);
            }
        }
        return twins;
    }

    private boolean differ(CellRow row, CellRow other, int at) {
        return !row.cell(at).equals(other.cell(at)) && !(table.number(row, at) == table.number(other, at));
    }

    static InputException badCell(AssetRows table, CellRow row, ColumnProfile column, String fault) {
        Diagnostic cell = AccountCode.BAD_CELL.of(
                table.name(row, table.key()), row.cell(column.index()), column.heading(), fault);
        return InputException.of(cell.at(table.source().name() + ", line " + row.line()));
    }

    static List<String> headings(AssetRows table) {
        return table.otherColumns().stream().map(ColumnProfile::heading).toList();
    }
}
