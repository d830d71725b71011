package io.semidev.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Spelling;
import io.semidev.core.diagnostic.Wording;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Small files made in memory, and assertions on what they give. */
final class InputFixtures {
    static final ReadOptions DEFAULTS = ReadOptions.defaults();
    static final Path INPUTS = Path.of("src/test/resources/inputs");

    /** Three returns of two assets. */
    static final String RETURNS = "date,X,Y\n2001-01-02,0.01,-0.02\n2001-01-03,-0.03,0.01\n2001-01-04,0.02,-0.01\n";

    private static final String[] DOUBTS = ReadingCodes.doubts().toArray(String[]::new);

    private InputFixtures() {}

    static Reading read(String text) {
        return read(text, DEFAULTS);
    }

    static Reading read(String text, ReadOptions options) {
        return read(text.getBytes(UTF_8), options);
    }

    static Reading read(byte[] bytes, ReadOptions options) {
        return ReturnFiles.read(new ByteArrayInputStream(bytes), "test.csv", options);
    }

    /** Reads on past every doubt. */
    static Reading readPast(String text) {
        return readPast(text, DEFAULTS);
    }

    static Reading readPast(String text, ReadOptions options) {
        return readPast(text.getBytes(UTF_8), options);
    }

    static Reading readPast(byte[] bytes, ReadOptions options) {
        return read(bytes, accepting(options));
    }

    static ReadOptions accepting(ReadOptions options) {
        return options.withAccepted(DOUBTS);
    }

    /** That it would have stopped the reading. */
    static void assertDoubts(Reading reading, String... parts) {
        assertThat(reading.diagnostics())
                .filteredOn(doubt -> doubt.severity() == Diagnostic.Severity.DOUBT)
                .anySatisfy(doubt -> assertSays(doubt, parts));
    }

    static void assertColumn(Reading reading, int asset, double... expected) {
        assertThat(reading.table().column(asset)).containsExactly(expected, within(1e-12));
    }

    /** The numbers of {@link #RETURNS}. */
    static void assertReturns(Reading reading) {
        assertThat(reading.table().assets()).isEqualTo(2);
        assertColumn(reading, 0, 0.01, -0.03, 0.02);
        assertColumn(reading, 1, -0.02, 0.01, -0.01);
    }

    static void assertWarns(Reading reading, String... parts) {
        assertThat(reading.diagnostics())
                .filteredOn(warning -> warning.severity() == Diagnostic.Severity.WARNING)
                .anySatisfy(warning -> assertSays(warning, parts));
    }

    static void assertRefused(String text, String... parts) {
        assertRefused(() -> read(text), parts);
    }

    static void assertRefused(ThrowingCallable call, String... parts) {
        assertThatThrownBy(call).isInstanceOfSatisfying(InputException.class, e -> assertSays(e.diagnostic(), parts));
    }

    /** The parts are in the command line's words. */
    private static void assertSays(Diagnostic message, String... parts) {
        assertThat(Wording.of(message, Spelling.FLAGS)).contains(parts);
    }

    static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Names, each followed by its content as text or bytes. */
    static byte[] zip(Object... members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < members.length; i += 2) {
                ZipEntry entry = new ZipEntry((String) members[i]);
                entry.setTimeLocal(LocalDateTime.of(2001, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(members[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) members[i + 1]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] xlsx(Consumer<org.dhatim.fastexcel.Workbook> fill) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            fill.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
