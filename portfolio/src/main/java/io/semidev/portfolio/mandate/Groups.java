package io.semidev.portfolio.mandate;

import io.semidev.core.Diagnostic;
import io.semidev.core.diagnostic.Located;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.AssetTable;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.portfolio.internal.accounts.AccountCode;
import io.semidev.portfolio.internal.accounts.GroupLabels;
import io.semidev.portfolio.internal.accounts.NameIndex;
import io.semidev.portfolio.internal.accounts.NameMatch;
import io.semidev.portfolio.internal.accounts.NamedRows;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What limits know about assets beyond their names. A column of text is a classification, such as the sector, and each of
 * its values names a group. A column of numbers is an attribute, such as beta. Immutable.
 */
public final class Groups {
    private static final Groups NONE = new Groups("the groups", List.of(), List.of(), List.of(), null);

    /** One classification or attribute. An asset with a blank cell is in neither map. */
    public static final class Column {
        private final String name;
        private final Map<String, String> labels;
        private final Map<String, Double> numbers;
        private final boolean inPercent;

        private Column(String name, Map<String, String> labels, Map<String, Double> numbers, boolean inPercent) {
            this.inPercent = inPercent;
            this.name = name;
            this.labels = Collections.unmodifiableMap(labels);
            this.numbers = Collections.unmodifiableMap(numbers);
        }

        public String name() {
            return name;
        }

        /** By asset: the cell as text. */
        public Map<String, String> labels() {
            return labels;
        }

        /** By asset: the value of an attribute. Empty for a classification. */
        public Map<String, Double> numbers() {
            return numbers;
        }

        /** Whether the heading says percent and the cells do not, so that 4 among the numbers stands for 4%. */
        public boolean isInPercent() {
            return inPercent;
        }
    }

    private final String name;
    private final List<String> assets;
    private final List<Column> columns;
    private final List<Diagnostic> warnings;

    /** Where the first columns came from. It is kept until the source is known, which decides on the column of names. */
    private final @Nullable AssetRows table;

    private Groups(
            String name,
            List<String> assets,
            List<Column> columns,
            List<Diagnostic> warnings,
            @Nullable AssetRows table) {
        this.name = name;
        this.assets = assets;
        this.columns = columns;
        this.warnings = warnings;
        this.table = table;
    }

    public static Groups none() {
        return NONE;
    }

    /**
     * Reads a table with a row for each asset, in any format that returns can have.
     *
     * @throws io.semidev.data.InputException if the file is no such table
     */
    public static Groups read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** The same with options for the file. An asset may have rows that differ, unless the source has it. */
    public static Groups read(Path file, ReadOptions options) {
        return ofRows(NamedRows.of(AssetFinder.read(file, options).get(0)), Set.of());
    }

    /** A column is an attribute if most of its filled cells are numbers. */
    public static Groups of(AssetTable table) {
        return ofRows(NamedRows.of(table.internal()), Set.of());
    }

    private static Groups ofRows(NamedRows rows, Set<String> inUse) {
        AssetRows table = rows.table();
        Map<String, CellRow> rowOfAsset = rows.oneEach(table.otherColumns(), inUse);
        return new Groups(
                Printable.of(table.source().name()),
                List.copyOf(rowOfAsset.keySet()),
                table.otherColumns().stream()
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

    /** The same under the spelling of a source. Only the assets that can be held must have a single row. */
    Groups matchedTo(List<String> names, Set<String> inUse) {
        Groups matched = table == null ? NONE : ofRows(NamedRows.matched(table, names), inUse);
        for (Column added : columns.subList(matched.columns.size(), columns.size())) {
            NameMatch match = new NameMatch(List.copyOf(added.labels.keySet()), names);
            List<Diagnostic> remarks = match.remark().map(remark -> Located.at(name, remark)).stream()
                    .toList();
            matched = matched.with(
                    new Column(added.name, respelled(added.labels, match), respelled(added.numbers, match), false),
                    remarks);
        }
        return matched;
    }

    /** A name that is spelled right keeps its own value. */
    private static <T> Map<String, T> respelled(Map<String, T> byAsset, NameMatch match) {
        Map<String, T> respelled = new LinkedHashMap<>();
        byAsset.forEach((asset, value) ->
                respelled.put(byAsset.containsKey(match.spelling(asset)) ? asset : match.spelling(asset), value));
        return respelled;
    }

    /** Adds a column that gives each asset's group. */
    public Groups withClassification(String column, Map<String, String> groupOfAsset) {
        return with(new Column(column, new TreeMap<>(groupOfAsset), Map.of(), false), List.of());
    }

    /** Adds a column that gives each asset's value. */
    public Groups withAttribute(String column, Map<String, Double> valueOfAsset) {
        Map<String, String> labels = new TreeMap<>();
        valueOfAsset.forEach((asset, value) -> {
            if (!Double.isFinite(value)) {
                throw AccountCode.BAD_ATTRIBUTE.refuse(column, asset, value);
            }
            labels.put(asset, value.toString());
        });
        return with(new Column(column, labels, new TreeMap<>(valueOfAsset), false), List.of());
    }

    private Groups with(Column column, List<Diagnostic> remarks) {
        return new Groups(
                name,
                Stream.concat(assets.stream(), column.labels.keySet().stream())
                        .distinct()
                        .toList(),
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                Stream.concat(warnings.stream(), remarks.stream()).distinct().toList(),
                table);
    }

    /** For each classification: the sum of these weights in each group that has any, largest first. Assets of no group are left out. */
    public Map<String, Map<String, Double>> exposures(Map<String, Double> weights) {
        NameIndex<Integer> index = NameIndex.of(assets);
        Map<String, Map<String, Double>> exposures = new LinkedHashMap<>();
        for (Column column : columns) {
            if (column.numbers.isEmpty()) {
                // As in a rule, the form of a label does not make another group.
                Map<String, String> spellings = new HashMap<>();
                column.labels.values().forEach(group -> spellings.putIfAbsent(GroupLabels.key(group), group));
                Map<String, Double> sums = new TreeMap<>();
                weights.forEach((asset, weight) -> index.find(asset).stream()
                        .findFirst()
                        .map(row -> column.labels.get(assets.get(row)))
                        .map(GroupLabels::key)
                        .map(spellings::get)
                        .ifPresent(group -> sums.merge(group, weight, Double::sum)));
                Map<String, Double> largestFirst = new LinkedHashMap<>();
                sums.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .forEach(group -> largestFirst.put(group.getKey(), group.getValue()));
                exposures.put(column.name, Collections.unmodifiableMap(largestFirst));
            }
        }
        return Collections.unmodifiableMap(exposures);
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
    public List<String> warnings() {
        return Wording.messages(warnings);
    }
}
