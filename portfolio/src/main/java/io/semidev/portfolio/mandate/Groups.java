package io.semidev.portfolio.mandate;

import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.GroupTable.Column;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.Snapshots;
import io.semidev.portfolio.internal.rules.GroupLabels;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What limits know about assets beyond their names. A column of text is a classification, such as the sector, and each of
 * its values names a group. A column of numbers is an attribute, such as beta. Immutable.
 */
public final class Groups {
    /** Of dated groups, the first snapshot's. */
    private final GroupTable table;

    private final Optional<Snapshots<Groups>> series;
    private final Optional<String> date;

    /** Of a snapshot, by classification: the groups that any snapshot has. */
    private final Map<String, Set<String>> knownGroups;

    private Groups(GroupTable table) {
        this(table, Optional.empty(), Optional.empty(), Map.of());
    }

    private Groups(
            GroupTable table,
            Optional<Snapshots<Groups>> series,
            Optional<String> date,
            Map<String, Set<String>> knownGroups) {
        this.table = table;
        this.series = series;
        this.date = date;
        this.knownGroups = knownGroups;
    }

    public static Groups none() {
        return new Groups(GroupTable.NONE);
    }

    /**
     * Reads a table with a row for each asset, in any format that returns can have. With a column {@code date} it is {@link #dated}.
     *
     * @throws io.semidev.data.InputException if the file is no such table
     */
    public static Groups read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** The same with options for the file. An asset may have rows that differ, unless the source has it. */
    public static Groups read(Path file, ReadOptions options) {
        GroupTable whole = GroupTable.read(file, options);
        return whole.snapshots().map(Groups::of).orElseGet(() -> new Groups(whole));
    }

    /** Groups that change with time. A decision uses the latest snapshot that it can know, and holds only the assets in it. */
    public static Groups dated(Map<LocalDate, Groups> snapshots) {
        return of(Snapshots.of(GroupTable.NONE.name(), snapshots).map((date, groups) -> groups.undated()));
    }

    private static Groups of(Snapshots<GroupTable> tables) {
        Map<String, Set<String>> known = new HashMap<>();
        tables.tables().stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.numbers().isEmpty())
                .forEach(column -> known.computeIfAbsent(column.name(), name -> new TreeSet<>())
                        .addAll(column.labels().values()));
        Snapshots<Groups> series =
                tables.map((date, table) -> new Groups(table, Optional.empty(), Optional.of(date), known));
        return new Groups(tables.tables().get(0), Optional.of(series), Optional.empty(), Map.of());
    }

    private GroupTable undated() {
        if (series.isPresent() || date.isPresent()) {
            throw AccountCode.GROUPS_ARE_DATED.refuse();
        }
        return table;
    }

    Optional<Snapshots<Groups>> series() {
        return series;
    }

    Groups matchedTo(List<String> names, Set<String> inUse) {
        return series.isPresent() ? this : new Groups(table.matchedTo(names, inUse), series, date, knownGroups);
    }

    /** Its date, if this is one snapshot of dated groups. */
    public Optional<String> date() {
        return date;
    }

    /** The groups of a classification that a rule may name even where this snapshot has none of their assets. */
    public Set<String> knownGroups(String column) {
        return Collections.unmodifiableSet(knownGroups.getOrDefault(column, Set.of()));
    }

    /** Adds a column that gives each asset's group. */
    public Groups withClassification(String column, Map<String, String> groupOfAsset) {
        return new Groups(undated().with(new Column(column, new TreeMap<>(groupOfAsset), Map.of(), false)));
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
        return new Groups(undated().with(new Column(column, labels, new TreeMap<>(valueOfAsset), false)));
    }

    /** The column of numbers with this name, in any letter case. */
    public Optional<Column> attribute(String name) {
        return attributes()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public List<String> attributeNames() {
        return attributes().map(Column::name).toList();
    }

    private Stream<Column> attributes() {
        return table.columns().stream().filter(column -> !column.numbers().isEmpty());
    }

    /** For each classification: the sum of these weights in each group that has any, largest first. Assets of no group are left out. */
    public Map<String, Map<String, Double>> exposures(Map<String, Double> weights) {
        NameIndex<Integer> index = NameIndex.of(table.assets());
        Map<String, Map<String, Double>> exposures = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            if (column.numbers().isEmpty()) {
                // As in a rule, the form of a label does not make another group.
                Map<String, List<String>> spellings = GroupLabels.spellings(column.labels().values().stream());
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
