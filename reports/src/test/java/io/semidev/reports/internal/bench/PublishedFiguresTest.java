package io.semidev.reports.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the pages that quote the published run to its record. */
class PublishedFiguresTest {
    private static final Path ROOT = Path.of("..");

    private final Results published = ResultsFile.read(ROOT.resolve("reports/published/results.json"));

    @Test
    void theReadmeQuotesOnlyRangesOfThePage() throws IOException {
        List<String> ranges = Pattern.compile("\\d[\\d.]*x to \\d[\\d.]*x")
                .matcher(Files.readString(ROOT.resolve("README.md")).replaceAll("\\s+", " "))
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(ranges).isNotEmpty();
        assertThat(Files.readString(ROOT.resolve("docs/results.md")))
                .contains(ranges.stream().map(" "::concat).toList());
    }

    @Test
    void thePageOfResultsIsThatOfTheRecord(@TempDir Path folder) throws IOException {
        PublishedPage.write(List.of(published), folder.resolve("results.md"));

        assertThat(ROOT.resolve("docs/results.md"))
                .hasSameTextualContentAs(folder.resolve("results.md"), StandardCharsets.UTF_8);
    }
}
