package io.semidev.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.semidev.reports.internal.bench.BenchReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
    /** A real record. It must never be regenerated: it stands for the files that users have kept. */
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    private Results read(String json) throws IOException {
        return ResultsFile.read(Files.writeString(folder.resolve(ResultsFile.NAME), json.replace('\'', '"')));
    }

    @Test
    void aFormat1RecordStillOpens() {
        Results results = ResultsFile.read(FORMAT_1);
        assertThat(results.find("market:120x30", "auto").orElseThrow().samples())
                .isNotEmpty();
        assertThat(new BenchReport(List.of(results)).toTerminal()).contains("optimal", "glop", "unavailable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "release-1.1.0"})
    void everyValueOfAReleasedRecordIsRead(String release) throws IOException {
        Path record = FORMAT_1.resolveSibling(release).resolve(ResultsFile.NAME);
        ResultsFile.write(folder.resolve(ResultsFile.NAME), ResultsFile.read(record));
        ObjectMapper mapper = new ObjectMapper();
        assertThat(mapper.readTree(folder.resolve(ResultsFile.NAME).toFile()))
                .isEqualTo(mapper.readTree(record.toFile()));
    }

    @Test
    void writingLosesNothing() {
        Results results = ResultsFile.read(FORMAT_1);
        ResultsFile.write(folder.resolve(ResultsFile.NAME), results);
        assertThat(ResultsFile.read(folder)).isEqualTo(results);
    }

    @Test
    void fieldsMayBeAbsentOrUnknown() throws IOException {
        Results results = read("{'format':1,'machine':{},'later':1,'settings':{'timeLimitSeconds':5},"
                + "'runs':[{'instance':'a','solver':'b','status':'optimal','seconds':2,'later':[]}]}");
        new BenchReport(List.of(results)).writeAll(folder);
        assertThat(folder.resolve("report.md")).content().contains("| a | b | optimal | 2 s |");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{'format':1,'machine':{},'runs':[{'inst",
                "{'format':2,'machine':{},'runs':[]}",
                "{'format':1,'runs':[]}",
                "{'format':1,'machine':{},'runs':[null]}",
                "{'format':1,'machine':{},'runs':[{'solver':'b','status':'optimal'}]}",
                "{'format':1,'machine':{},'runs':[{'instance':'a','solver':'b','status':'optimal','seconds':'x'}]}"
            })
    void aDamagedFileIsRefusedByName(String json) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(json)).withMessageContaining(ResultsFile.NAME);
    }
}
