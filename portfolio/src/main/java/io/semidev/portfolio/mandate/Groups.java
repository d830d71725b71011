package io.semidev.portfolio.mandate;

import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.GroupTable.Column;
import io.semidev.data.accounts.NameIndex;
import io.semidev.portfolio.internal.rules.GroupLabels;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What limits know about assets beyond their names. A column of text is a classification, such as the sector, and each of
 * its values names a group. A column of numbers is an attribute, such as beta. Immutable.
 */
public final class Groups {
    private final GroupTable table;

    Groups(GroupTable table) {
        this.table = table;
    }

    public static Groups none() {
        return new Groups(GroupTable.NONE);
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
        return new Groups(GroupTable.read(file, options));
    }

    /** Adds a column that gives each asset's group. */
    public Groups withClassification(String column, Map<String, String> groupOfAsset) {
        return new Groups(table.with(new Column(column, new TreeMap<>(groupOfAsset), Map.of(), false)));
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
        return new Groups(table.with(new Column(column, labels, new TreeMap<>(valueOfAsset), false)));
    }

    /** For each classification: the sum of these weights in each group that has any, largest first. Assets of no group are left out. */
    public Map<String, Map<String, Double>> exposures(Map<String, Double> weights) {
        NameIndex<Integer> index = NameIndex.of(table.assets());
        Map<String, Map<String, Double>> exposures = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            if (column.numbers().isEmpty()) {
                // As in a rule, the form of a label does not make another group.
                Map<String, List<String>> spellings = GroupLabels.spellings(column);
                Map<String, Double> sums = new TreeMap<>();
                weights.forEach((asset, weight) -> index.find(asset).stream()
                        .findFirst()
                        .map(row -> column.labels().get(table.assets().get(row)))
                        .map(GroupLabels::key)
                        .map(spellings::get)
                        .ifPresent(group -> sums.merge(group.get(0), weight, Double::sum)));
                Map<String, Double> largestFirst = new LinkedHashMap<>();
                sums.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .forEach(group -> largestFirst.put(group.getKey(), group.getValue()));
                exposures.put(column.name(), Collections.unmodifiableMap(largestFirst));
            }
        }
        return Collections.unmodifiableMap(exposures);
    }

    /** The columns, and what had to be assumed or left out in reading them. */
    public GroupTable table() {
        return table;
    }
}
