package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Printable;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.ColumnProfile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classifications and attributes of some assets, from a file and from code. Immutable. */
public final class GroupTable {
    public static final GroupTable NONE = new GroupTable("the groups", List.of(), List.of(), List.of(), null);

    /**
     * One classification or attribute. An asset with a blank cell is in neither map.
     *
     * @param labels by asset: the cell as text
     * @param numbers by asset: the value of an attribute; empty for a classification
     * @param isInPercent whether the heading says percent and the cells do not, so that 4 among the numbers stands for 4%
     */
    public record Column(String name, Map<String, String> labels, Map<String, Double> numbers, boolean isInPercent) {
        public Column {
            labels = Collections.unmodifiableMap(labels);
            numbers = Collections.unmodifiableMap(numbers);
        }
    }

    private final String name;
    private final List<String> assets;
    private final List<Column> columns;
    private final List<Diagnostic> warnings;

    /** Where the first columns came from. */
    private final @Nullable AssetRows file;

    private GroupTable(
            String name,
            List<String> assets,
            List<Column> columns,
            List<Diagnostic> warnings,
            @Nullable AssetRows file) {
        this.name = name;
        this.assets = assets;
        this.columns = columns;
        this.warnings = warnings;
        this.file = file;
    }

    /** A column is an attribute if most of its filled cells are numbers. A file with dates has nothing but its {@link #snapshots}. */
    public static GroupTable read(Path file, ReadOptions options) {
        AssetRows rows = AssetFinder.read(file, options).get(0);
        return rows.dateColumn().isPresent()
                ? new GroupTable(Printable.of(rows.source().name()), List.of(), List.of(), List.of(), rows)
                : of(rows, List.of(), Set.of());
    }

    /** The table of each date, if its file has a column of dates. */
    public Optional<Snapshots<GroupTable>> snapshots() {
        return Optional.ofNullable(file)
                .flatMap(Snapshots::of)
                .map(series -> series.map((date, rows) -> of(rows, List.of(), Set.of())));
    }

    private static GroupTable of(AssetRows table, List<String> names, Set<String> inUse) {
        NamedRows rows = NamedRows.matched(table, names);
        Map<String, CellRow> rowOfAsset = rows.oneEach(table.valueColumns(), inUse);
        return new GroupTable(
                Printable.of(table.source().name()),
                List.copyOf(rowOfAsset.keySet()),
                table.valueColumns().stream()
                        .map(column -> column(table, column, rowOfAsset))
                        .toList(),
                Stream.concat(table.warnings().stream(), rows.remarks().stream())
                        .toList(),
                table);
    }

    private static Column column(AssetRows table, ColumnProfile column, Map<String, CellRow> rowOfAsset) {
        boolean headedPercent = Phrase.PERCENT_HEADING.isIn(column.heading());
        boolean hasSigns = column.any(cell -> cell.isNumber() && NumberText.hasPercentSign(cell.text()));
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, Double> numbers = new LinkedHashMap<>();
        rowOfAsset.forEach((asset, row) -> {
            String text = table.text(row, column.index());
            double number = table.number(row, column.index());
            if (!text.isEmpty()) {
                labels.put(asset, text);
            }
            if (!Double.isNaN(number)) {
                boolean lacksSign = headedPercent && hasSigns && !NumberText.hasPercentSign(text);
                numbers.put(asset, lacksSign ? number / 100 : number);
            }
        });
        boolean isAttribute = 2 * numbers.size() > labels.size();
        return new Column(
                column.heading(), labels, isAttribute ? numbers : Map.of(), isAttribute && headedPercent && !hasSigns);
    }

    /** The same under the spelling of a source. Only the assets that are in use must have a single row. */
    public GroupTable matchedTo(List<String> names, Set<String> inUse) {
        GroupTable matched = file == null ? NONE : of(file, names, inUse);
        for (Column added : columns.subList(matched.columns.size(), columns.size())) {
            NameMatch match = new NameMatch(List.copyOf(added.labels.keySet()), names);
            Column respelled = new Column(added.name, match.respell(added.labels), match.respell(added.numbers), false);
            matched = matched.with(respelled, match.remark().map(remark -> remark.at(name)));
        }
        return matched;
    }

    public GroupTable with(Column column) {
        return with(column, Optional.empty());
    }

    private GroupTable with(Column column, Optional<Diagnostic> remark) {
        return new GroupTable(
                name,
                plus(assets, column.labels.keySet().stream()),
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                plus(warnings, remark.stream()),
                file);
    }

    private static <T> List<T> plus(List<T> first, Stream<T> more) {
        return Stream.concat(first.stream(), more).distinct().toList();
    }

    /** The file, for messages. */
    public String name() {
        return name;
    }

    public List<String> assets() {
        return assets;
    }

    public List<Column> columns() {
        return columns;
    }

    /** What had to be assumed or left out in reading. */
    public List<Diagnostic> warnings() {
        return warnings;
    }
}
