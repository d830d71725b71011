package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.ReadOptions.Input;
import io.semidev.data.ReadOptions.Missing;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ReadingPropertiesTest {
    private static final byte[] TELLING_BYTES = ",;\t\n\r\".-+%()e0129 :/A#".getBytes(UTF_8);

    @Property(tries = 600, seed = "20010102", shrinking = ShrinkingMode.OFF)
    void anyMixOfFormsReadsBackTheSameNumbers(@ForAll Random seeds) {
        RandomFile file = new RandomFile(seeds.nextLong());
        ReturnTable table;
        try {
            table = read(file.bytes, DEFAULTS.withMissing(Missing.KEEP).withAccepted("index-column"))
                    .table();
        } catch (InputException e) {
            throw new AssertionError(e.getMessage() + "\n" + file.text, e);
        }
        assertThat(table.assetNames()).as("%s", file.text).isEqualTo(file.names);
        assertThat(table.periodLabels()).as("%s", file.text).isEqualTo(file.labels);
        for (int asset = 0; asset < table.assets(); asset++) {
            assertThat(table.column(asset))
                    .as("%s", file.text)
                    .usingComparatorWithPrecision(1e-14)
                    .containsExactly(file.returns[asset]);
        }
    }

    @Property(tries = 500, seed = "20010105", shrinking = ShrinkingMode.OFF)
    void anyLayoutCalendarLanguageAndEncodingReadsBackTheSameTable(@ForAll Random seeds) {
        RandomDownload download = new RandomDownload(seeds.nextLong());
        try {
            download.expected.assertReadAs(
                    read(download.bytes, DEFAULTS.withAccepted("index-column", "unclear-encoding")));
        } catch (InputException | AssertionError e) {
            throw new AssertionError(e.getMessage() + "\n" + download, e);
        }
    }

    @Property(tries = 3000, seed = "20010103", shrinking = ShrinkingMode.OFF)
    void damagedBytesGiveATableOrAnInputError(@ForAll Random random) throws IOException {
        byte[] valid =
                switch (random.nextInt(7)) {
                    case 0 -> new RandomDownload(random.nextLong()).bytes;
                    case 1, 2, 3 -> Files.readAllBytes(pick(SampleFilesTest.sameTable(), random));
                    default -> new RandomFile(random.nextLong()).bytes;
                };
        byte[] damaged = valid;
        for (int changes = 1 + random.nextInt(6); changes > 0 && damaged.length > 0; changes--) {
            damaged = mutate(damaged, random);
        }
        ReadOptions options = DEFAULTS.withMissing(pick(List.of(Missing.values()), random));
        options = pick(
                List.of(
                        options,
                        options,
                        options.withInput(pick(List.of(Input.values()), random)),
                        options.withFrom("2001-02"),
                        options.withTable("2")),
                random);
        assertTableOrInputError(damaged, options);
    }

    /** Damage to the packed file stops at its checksum, so this damages the XML inside. */
    @Property(tries = 400, seed = "20010104", shrinking = ShrinkingMode.OFF)
    void aDamagedWorkbookGivesATableOrAnInputError(@ForAll Random random) throws IOException {
        String target = pick(
                List.of("sheet1.xml", "sheet1.xml", "styles.xml", "workbook.xml", "workbook.xml.rels", "Types].xml"),
                random);
        List<Object> members = new ArrayList<>();
        try (ZipInputStream in =
                new ZipInputStream(Files.newInputStream(InputFixtures.INPUTS.resolve("same/prices.xlsx")))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                members.add(entry.getName());
                members.add(entry.getName().endsWith(target) ? mutate(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        assertTableOrInputError(InputFixtures.zip(members.toArray()), DEFAULTS);
    }

    private static void assertTableOrInputError(byte[] damaged, ReadOptions options) {
        try {
            ReturnTable table = readPast(damaged, options).table();
            assertThat(table.periods()).isGreaterThanOrEqualTo(2);
            assertThat(table.hasGaps() && options.missing() != Missing.KEEP).isFalse();
        } catch (InputException e) {
            assertThat(e.getMessage())
                    .startsWith("test.csv")
                    .doesNotContainPattern("\\p{Cc}")
                    .hasSizeLessThan(4000);
        }
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Half of the changes hit the start, where the layout is decided. */
    private static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 200));
        int span = Math.min(bytes.length - at, 1 + random.nextInt(random.nextBoolean() ? 2 : 60));
        byte[] one = {
            random.nextBoolean() ? (byte) random.nextInt(256) : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)]
        };
        return switch (random.nextInt(6)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1 -> splice(bytes, at, span, new byte[0]);
            case 2 -> splice(bytes, at, 0, Arrays.copyOfRange(bytes, at, at + span));
            case 3 -> splice(bytes, at, 0, one);
            default -> splice(bytes, at, 1, one);
        };
    }

    private static byte[] splice(byte[] bytes, int at, int removed, byte[] inserted) {
        byte[] result = Arrays.copyOf(bytes, bytes.length - removed + inserted.length);
        System.arraycopy(inserted, 0, result, at, inserted.length);
        System.arraycopy(bytes, at + removed, result, at + inserted.length, bytes.length - at - removed);
        return result;
    }
}
