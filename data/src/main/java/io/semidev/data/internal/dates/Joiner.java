package io.semidev.data.internal.dates;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.FileNames;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.InputException;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.format.Opener;
import io.semidev.data.internal.format.Part;
import io.semidev.data.internal.format.TableReader;
import io.semidev.data.internal.format.Unpacker;
import io.semidev.data.internal.layout.AssetChoice;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.series.AssetSeries;
import io.semidev.data.internal.series.Clues;
import io.semidev.data.internal.series.Panel;
import io.semidev.data.internal.series.PanelReader;
import io.semidev.data.internal.source.MemoryBudget;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins files, or the sheets of a workbook, that each hold part of the assets. They are read on all cores. */
public final class Joiner {
    /**
     * A part's table, or why it could not be read.
     *
     * @param isCover whether it is a sheet without any table
     */
    private record PartReading(
            Source source,
            Panel panel,
            boolean isCover,
            @Nullable InputException failure) {
        int assets() {
            return panel.names().size();
        }
    }

    /** Reads one file, and joins its sheets or members if they are alike. */
    private record Reader(int mostRows) implements TableReader<Panel> {
        @Override
        public boolean holdsTable(CellRows rows) {
            return PanelReader.holdsTable(rows.ofPeriods());
        }

        @Override
        public Panel read(CellRows rows) {
            rows.ofPeriods();
            return PanelReader.read(
                    mostRows == ALL_ROWS ? rows : rows.with(rows.ahead(mostRows).iterator()));
        }

        @Override
        public @Nullable Panel join(List<Part<Panel>> parts, String noun, Source source) {
            return new Joiner(parts, noun, source).ifAlike();
        }
    }

    private static final int ALL_ROWS = 0;

    /** Read at once, between two checks of the memory. */
    private static final int BATCH = 32;

    /** Enough to see a table's columns and its frequency. */
    private static final int GLANCED_ROWS = 40;

    /** Each value is held with its label, and then in the joined table. */
    private static final double CELLS_PER_VALUE = 1.5;

    private final List<Part<Panel>> parts;
    private final List<String> stems;
    private final String noun;
    private final Source source;
    private final List<PartReading> readings = new ArrayList<>();

    private Joiner(List<Part<Panel>> parts, String noun, Source source) {
        this.parts = parts;
        this.stems = parts.stream().map(part -> Source.stem(part.path())).toList();
        this.noun = noun;
        this.source = source;
    }

    public static TableReader<Panel> reader() {
        return new Reader(ALL_ROWS);
    }

    /** {@code named} tells the files that the user named from those that were found in a folder, which may be something else. */
    public static Panel files(List<Path> files, Predicate<Path> named, Source source) {
        Map<Path, String> names = FileNames.shortest(files);
        Joiner joiner = new Joiner(
                files.stream()
                        .map(file -> new Part<Panel>(
                                Objects.requireNonNull(names.get(file)),
                                file.toString(),
                                (part, reader) -> Unpacker.read(file, part, reader)))
                        .toList(),
                "file",
                source);
        joiner.readAll(true);
        Set<String> required = files.stream().filter(named).map(Path::toString).collect(Collectors.toSet());
        for (PartReading reading : joiner.readings) {
            if (reading.panel().isNone() && required.contains(reading.source().path())) {
                joiner.adoptPlan(reading);
                throw reading.source().error(ReadCode.PART_WITHOUT_DATES);
            }
        }
        return joiner.join();
    }

    /** Null unless there are several dated tables of one asset each, with one frequency and one kind of number. */
    private @Nullable Panel ifAlike() {
        PartReading first = parts.stream()
                .map(part -> read(part, GLANCED_ROWS))
                .filter(part -> !part.isCover())
                .findFirst()
                .orElse(null);
        if (first == null || first.assets() > 1) {
            return null;
        }
        readAll(false);
        List<PartReading> tables =
                readings.stream().filter(reading -> reading.assets() > 0).toList();
        List<AssetSeries> series =
                tables.stream().map(table -> table.panel().series().get(0)).toList();
        // An undated table in front may be the real one, with a benchmark and a rate behind it.
        int fewest = first.assets() == 0 && first.failure() == null ? 3 : 2;
        if (tables.size() + parts.size() - readings.size() < fewest
                || tables.stream()
                        .anyMatch(table ->
                                table.assets() > 1 || isFieldName(table.source().stem()))
                || series.stream().map(Joiner::hasLosses).distinct().count() > 1
                || series.stream()
                                .map(Joiner::glance)
                                .distinct()
                                .flatMap(this::frequency)
                                .distinct()
                                .count()
                        > 1) {
            return null;
        }
        readings.forEach(this::requireRead);
        return join();
    }

    /** A sheet without a table is a cover or a page of notes, unless it is named as an asset is. */
    private static boolean isLikeTicker(String name) {
        return name.equals(name.toUpperCase(Locale.ROOT)) && !Lexicon.COVER.has(name) && name.matches("\\p{ASCII}+");
    }

    /** Sheets called Price and Volume are not two assets. LOW and OPEN are. */
    private static boolean isFieldName(String name) {
        return Field.of(name).isKnown() && !name.equals(name.toUpperCase(Locale.ROOT));
    }

    private static List<String> glance(AssetSeries series) {
        List<String> dates = series.labels().texts();
        return dates.subList(0, Math.min(dates.size(), GLANCED_ROWS));
    }

    private static boolean hasLosses(AssetSeries series) {
        int rows = glance(series).size();
        return IntStream.range(0, rows).filter(row -> series.value(row) < 0).count() > rows / 20;
    }

    /** None if it is unknown. */
    private Stream<Frequency> frequency(List<String> dates) {
        try {
            Frequency frequency = Timeline.dated(dates, label -> new Place(1, 0), source.quiet())
                    .frequency();
            return frequency == Frequency.UNKNOWN ? Stream.empty() : Stream.of(frequency);
        } catch (InputException e) {
            // The joined dates will be refused, with the place.
            return Stream.empty();
        }
    }

    /** Leaves unread what the options rule out by its name. */
    private void readAll(boolean failAtOnce) {
        List<String> assets = source.options().assets();
        boolean chosenByFile =
                !assets.isEmpty() && assets.stream().allMatch(asset -> AssetChoice.mentions(stems, asset));
        Source whole = source.measuredBy(() -> (double) readings.size() / parts.size());
        List<Part<Panel>> wanted = IntStream.range(0, parts.size())
                .filter(i -> !AssetChoice.mentions(source.options().exclude(), stems.get(i)))
                .filter(i -> !chosenByFile || AssetChoice.mentions(assets, stems.get(i)))
                .mapToObj(parts::get)
                .toList();
        long values = 0;
        for (int first = 0; first < wanted.size(); first += BATCH) {
            List<Part<Panel>> batch = wanted.subList(first, Math.min(wanted.size(), first + BATCH));
            for (PartReading reading :
                    batch.parallelStream().map(part -> read(part, ALL_ROWS)).toList()) {
                if (failAtOnce) {
                    requireRead(reading);
                }
                readings.add(reading);
                for (AssetSeries series : reading.panel().series()) {
                    values += series.labels().texts().size();
                }
                MemoryBudget.checkGrowing(0, (long) (CELLS_PER_VALUE * (double) values), whole);
            }
        }
    }

    private PartReading read(Part<Panel> part, int mostRows) {
        Source own = source.part(part.name(), part.path());
        try {
            Optional<Panel> table =
                    Opener.guarded(own, () -> Optional.ofNullable(part.content().read(own, new Reader(mostRows))));
            // The table's own source would keep the file's stream and buffer alive.
            Panel panel = table.map(read -> new Panel(own, read.series(), read.clues(), read.excludable()))
                    .orElse(Panel.none(own));
            return new PartReading(own, panel, table.isEmpty(), null);
        } catch (InputException e) {
            return new PartReading(own, Panel.none(own), false, e);
        }
    }

    private void requireRead(PartReading reading) {
        InputException failure = reading.failure();
        if (failure != null) {
            adoptPlan(reading);
            passOnWarnings(List.of(reading));
            Diagnostic remedy = ReadCode.LEAVE_PART_OUT.of(reading.source().stem());
            throw InputException.of(failure.diagnostic().followedBy(remedy), failure);
        }
    }

    private void adoptPlan(PartReading reading) {
        source.decide(
                Setting.TABLE,
                "",
                ReadCode.PARTS_JOINED.of(parts.size(), noun, reading.source().stem()),
                "");
        source.journal().adoptPlan(reading.source().journal());
    }

    private Panel join() {
        List<PartReading> tables =
                readings.stream().filter(reading -> !reading.panel().isNone()).toList();
        List<String> others = readings.stream()
                .filter(reading -> reading.panel().isNone()
                        && (!reading.isCover() || isLikeTicker(reading.source().stem())))
                .map(reading -> reading.source().stem())
                .toList();
        if (tables.isEmpty()) {
            throw readings.isEmpty()
                    ? source.error(ReadCode.NO_ASSET_LEFT)
                    : source.error(ReadCode.NO_PART_WITH_DATES, noun);
        } else if (!others.isEmpty() && source.options().assets().isEmpty()) {
            source.warn(ReadCode.PARTS_IGNORED, others, noun, String.join(",", others));
        }
        adoptPlan(tables.get(0));
        passOnWarnings(readings);
        List<String> headings = new ArrayList<>(stems);
        tables.forEach(table -> headings.addAll(table.panel().excludable()));
        Map<AssetSeries, String> stemOf = named(tables);
        Stream<String> names = Stream.concat(
                stemOf.keySet().stream().map(AssetSeries::name),
                stemOf.values().stream().sorted());
        AssetChoice choice = new AssetChoice(names.toList(), headings, source);
        stemOf.entrySet()
                .removeIf(series -> !choice.keeps(List.of(series.getKey().name(), series.getValue())));
        List<AssetSeries> chosen = List.copyOf(stemOf.keySet());
        choice.requireSome(chosen);
        List<Clues> clues = tables.stream().map(table -> table.panel().clues()).toList();
        return new Panel(source, chosen, Clues.common(clues, Phrases.count(tables.size(), noun)), headings);
    }

    /**
     * Each series, with its file. A lone column goes by its heading, unless another part has the same; then by its file, or
     * failing that by its path.
     */
    private Map<AssetSeries, String> named(List<PartReading> tables) {
        Map<String, Integer> namesUsed = new HashMap<>();
        Map<String, Integer> stemsUsed = new HashMap<>();
        for (PartReading table : tables) {
            table.panel().names().forEach(name -> namesUsed.merge(name, 1, Integer::sum));
            stemsUsed.merge(table.source().stem(), 1, Integer::sum);
        }
        Map<AssetSeries, String> stemOf = new LinkedHashMap<>();
        for (PartReading table : tables) {
            String stem = table.source().stem();
            for (AssetSeries series : table.panel().series()) {
                boolean lone =
                        table.panel().series().size() == 1 && !series.labels().ofLongTable();
                if (lone
                        && (namesUsed.getOrDefault(series.name(), 0) > 1
                                || AssetChoice.mentions(source.options().assets(), stem))) {
                    series.rename(stemsUsed.getOrDefault(stem, 0) > 1 ? withFolder(table.source()) : stem);
                }
                stemOf.put(series, stem);
            }
        }
        return stemOf;
    }

    private static String withFolder(Source part) {
        String path = part.path().replace('\\', '/');
        int end = path.lastIndexOf('/');
        return end < 0
                ? Text.name(path)
                : Text.name(path.substring(path.lastIndexOf('/', end - 1) + 1, end + 1)) + part.stem();
    }

    /** Warnings with one code are given once. */
    private void passOnWarnings(List<PartReading> from) {
        Map<String, List<Diagnostic>> byCode = new LinkedHashMap<>();
        for (PartReading reading : from) {
            for (Diagnostic warning : reading.source().journal().warnings()) {
                byCode.computeIfAbsent(warning.code(), code -> new ArrayList<>())
                        .add(warning.at(reading.source().stem()));
            }
        }
        for (List<Diagnostic> alike : byCode.values()) {
            int more = alike.size() - 1;
            source.warn(more == 0 ? alike.get(0) : alike.get(0).followedBy(ReadCode.ALIKE_PARTS.of(more, noun)));
        }
    }
}
