package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other libraries write them, and as none would. */
class WorkbooksTest {
    private static final String HEADER = "<row>" + text("date") + text("X") + text("Y") + "</row>";

    private static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    private static Reading readSheet(String settings, String rows, ReadOptions options) {
        return read(
                zip(
                        "[Content_Types].xml",
                        "<Types/>",
                        "xl/workbook.xml",
                        "<workbook xmlns:r=\"r\">" + settings
                                + "<sheets><sheet name=\"S\" r:id=\"a\"/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"a\" Target=\"s.xml\"/></Relationships>",
                        "xl/s.xml",
                        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"),
                options);
    }

    /** The numbers of {@code RETURNS} under day numbers from 35431, each row followed by {@code more}. */
    private static String rows(String more) {
        return Stream.of("35431 .01 -.02", "35432 -.03 .01", "35433 .02 -.01")
                .map(row -> "<row><c><v>" + row.replace(" ", "</v></c><c><v>") + "</v></c>" + more + "</row>")
                .collect(Collectors.joining());
    }

    @Test
    void bareDayNumbersCountFromTheWorkbooksOwnEpoch() {
        assertThat(readSheet("<workbookPr date1904=\"1\"/>", HEADER + rows(""), DEFAULTS)
                        .table()
                        .periodLabels())
                .startsWith("2001-01-02");
        assertThat(readSheet("", HEADER + rows(""), DEFAULTS).table().periodLabels())
                .startsWith("1997-01-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<v></v>", "<v/>", "", "<v>0</v>"})
    void aFormulaThatWasNeverCalculatedIsRefusedUnlessLeftOut(String result) {
        String rows = HEADER.replace("</row>", text("Mix") + "</row>") + rows("<c><f>B2+C2</f>" + result + "</c>");
        assertRefused(
                () -> readSheet("<calcPr fullCalcOnLoad=\"1\"/>", rows, DEFAULTS),
                "line 2, column 4",
                "never calculated");
        assertReturns(readSheet("", rows, DEFAULTS.withExclude(List.of("Mix"))));
    }

    @Test
    void aFormulaMayReallyGiveZero() {
        String rows = HEADER + rows("").replace("<v>-.03", "<f>1-1</f><v>0").replace("<v>.02", "<f>2%</f><v>.02");
        assertColumn(readSheet("<calcPr fullCalcOnLoad=\"1\"/>", rows, DEFAULTS), 0, 0.01, 0, 0.02);
    }

    @Test
    void noNumberInTheFileDecidesHowMuchMemoryIsTaken() {
        assertRefused(
                () -> readSheet("", HEADER + rows("<c t=\"s\"><v>2000000000</v></c>"), DEFAULTS), "shared string");
        assertRefused(
                () -> readSheet("", HEADER + rows("<c r=\"ZZZZZZ2\"><v>1</v></c>"), DEFAULTS),
                "beyond the last column");
        assertRefused(
                () -> readSheet("", "<row><c r=\"XFD1\" t=\"str\"><v>x</v></c></row>".repeat(9000), DEFAULTS),
                "far to the right");
        assertReturns(readSheet("", HEADER + rows("") + "<row r=\"999999999\">" + text("end") + "</row>", DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource({
        "Big_x000D__x000A_Fund, Big Fund",
        "Fund_x000d_, Fund",
        "_x0031_0 Year, 10 Year",
        "A_x005F_x000D_B, A_x000D_B",
        "A_x24_B, A_x24_B"
    })
    void escapesInNamesAreUndone(String written, String name) {
        for (String cell : List.of(text(written), "<c t=\"str\"><v>" + written + "</v></c>")) {
            assertThat(readSheet("", HEADER.replace(text("X"), cell) + rows(""), DEFAULTS)
                            .table()
                            .assetNames())
                    .containsExactly(name, "Y");
        }
    }

    /** The properties stand in for the defaults of JDK 24 and later, in small. */
    @ParameterizedTest
    @ValueSource(strings = {"jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit"})
    void theJdksLimitsOnEntitiesRefuseNoFormulas(String limit) {
        String rows = HEADER + rows("").replace("<v>-.03", "<f>" + "A1&amp;".repeat(200) + "A1</f><v>-.03");
        System.setProperty(limit, "100");
        try {
            assertReturns(readSheet("", rows, DEFAULTS));
        } finally {
            System.clearProperty(limit);
        }
    }

    @Test
    void aCellsTextHasOurOwnLimit() {
        assertRefused(() -> readSheet("", HEADER + rows(text("x".repeat(17_000_000))), DEFAULTS), "too long");
    }
}
