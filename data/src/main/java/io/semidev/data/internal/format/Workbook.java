package io.semidev.data.internal.format;

import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the sheets of an xlsx file, and chooses among them. */
final class Workbook {
    private record Sheet(String name, String path, boolean visible) {}

    /** Where the workbook does not admit that it was never calculated, fewer zeros than this may be true results. */
    private static final int SUSPECT_ZEROS = 3;

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Sheet, BitSet> zeroFormulas = new ConcurrentHashMap<>();
    private final SheetCells cells;
    private boolean awaitsCalculation;

    private Workbook(ZipFile zip, Source source) throws IOException {
        this.zip = zip;
        String main = links("", source).getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> links = links(main, source);
        boolean from1904 = false;
        try (XmlPart xml = new XmlPart(zip, main, source)) {
            for (String name = xml.nextIn("workbook"); name != null; name = xml.nextIn("workbook")) {
                from1904 |= name.equals("workbookPr") && xml.isSet("date1904");
                awaitsCalculation |= name.equals("calcPr") && xml.isSet("fullCalcOnLoad");
                if (name.equals("sheet")) {
                    sheets.add(new Sheet(
                            XmlPart.unescaped(xml.attribute("name")),
                            links.getOrDefault(xml.attribute("id"), "a sheet"),
                            xml.attribute("state").matches("|visible")));
                }
            }
        }
        cells = new SheetCells(from1904 ? SheetCells.DAY_ZERO_1904 : CellRows.DAY_ZERO_1900);
        readIfPresent(links.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), cells::readStrings, source);
        readIfPresent(links.getOrDefault("styles", "xl/styles.xml"), cells::readStyles, source);
    }

    static <T> T read(ZipFile zip, Source source, TableReader<T> reader) throws IOException {
        return new Workbook(zip, source).chosenTable(source, reader);
    }

    /** The parts that a part refers to, by their id and by their kind. */
    private Map<String, String> links(String part, Source source) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> links = new HashMap<>();
        readIfPresent(
                folder + "_rels/" + part.substring(folder.length()) + ".rels",
                xml -> {
                    while (xml.find("Relationship", "Relationships")) {
                        String target = xml.attribute("Target");
                        String path = target.startsWith("/")
                                ? target.substring(1)
                                : (folder + target).replaceAll("[^/]+/\\.\\./", "");
                        String type = xml.attribute("Type");
                        links.put(xml.attribute("Id"), path);
                        links.putIfAbsent(type.substring(type.lastIndexOf('/') + 1), path);
                    }
                },
                source);
        return links;
    }

    private void readIfPresent(String path, Consumer<XmlPart> reader, Source source) throws IOException {
        if (zip.getEntry(path) != null) {
            try (XmlPart xml = new XmlPart(zip, path, source)) {
                reader.accept(xml);
            }
        }
    }

    private <T> T chosenTable(Source source, TableReader<T> reader) throws IOException {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        if (sheets.size() == 1) {
            boolean named = source.options()
                    .table()
                    .filter(wanted -> TableChoice.matches(wanted, 0, names.get(0)))
                    .isPresent();
            return required(sheets.get(0), named ? source.with(source.options().withTable(null)) : source, reader);
        }
        if (source.options().table().isPresent()) {
            int index = TableChoice.among(names, source);
            return required(sheets.get(index), TableChoice.enter("sheet", names, index, source), reader);
        }
        List<Sheet> visible = sheets.stream().filter(Sheet::visible).toList();
        T joined = reader.join(
                visible.stream()
                        .map(sheet -> new Part<T>(
                                source.inner("sheet", sheet.name()).name(),
                                sheet.name(),
                                (part, partReader) -> table(sheet, part, partReader)))
                        .toList(),
                "sheet",
                source);
        if (joined != null) {
            return joined;
        }
        for (Sheet sheet : visible) {
            T table = table(sheet, TableChoice.enter("sheet", names, sheets.indexOf(sheet), source), reader);
            if (table != null) {
                for (Sheet other : visible.subList(visible.indexOf(sheet) + 1, visible.size())) {
                    if (Boolean.TRUE.equals(withRows(other, source.quiet(), reader::holdsTable))) {
                        source.warn(ReadCode.ONLY_FIRST_PART, sheet.name(), TableChoice.list(names));
                        break;
                    }
                }
                return table;
            }
        }
        throw source.error(ReadCode.NO_SHEET_WITH_TABLE, TableChoice.list(names));
    }

    private <T> T required(Sheet sheet, Source source, TableReader<T> reader) throws IOException {
        T table = table(sheet, source, reader);
        if (table == null) {
            throw source.error(new Place(1, 0), ReadCode.SHEET_WITHOUT_TABLE);
        }
        return table;
    }

    /** Null for a cover or a page of notes. */
    private <T> @Nullable T table(Sheet sheet, Source source, TableReader<T> reader) throws IOException {
        return withRows(sheet, source, rows -> reader.holdsTable(rows) ? reader.read(rows) : null);
    }

    private <T> @Nullable T withRows(Sheet sheet, Source source, Function<CellRows, @Nullable T> use)
            throws IOException {
        try (XmlPart xml = new XmlPart(zip, sheet.path(), source)) {
            SheetRows sheetRows = new SheetRows(
                    xml, cells, column -> zeroFormulas(sheet, source).get(column), source);
            CellRows rows = new CellRows(sheetRows::next, CellRows.SHEET, source, null, cells.dayZero());
            return use.apply(rows);
        }
    }

    /** It takes a pass of its own, so it waits until a formula gives 0. */
    private BitSet zeroFormulas(Sheet sheet, Source source) {
        return zeroFormulas.computeIfAbsent(
                sheet,
                key -> Opener.guarded(source, () -> {
                    try (XmlPart xml = new XmlPart(zip, sheet.path(), source)) {
                        return new SheetRows(xml, cells, column -> false, source)
                                .columnsOfZeroFormulas(awaitsCalculation ? 1 : SUSPECT_ZEROS);
                    }
                }));
    }
}
