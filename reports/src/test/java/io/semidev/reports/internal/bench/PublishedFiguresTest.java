package io.semidev.reports.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the pages that quote the published run to its record. */
class PublishedFiguresTest {
    private static final Path ROOT = Path.of("..");

    private final Results published = ResultsFile.read(ROOT.resolve("reports/published/results.json"));
    private final Runs runs = new Runs(List.of(published));

    @Test
    void theReadmeHasTheRangesOfTheRecord() throws IOException {
        Map<String, String> families = new LinkedHashMap<>();
        families.put("French's portfolios, 6 to 100 assets", "\\d+[A-Z]+|49_.*zip");
        families.put("FTSE 100 and NASDAQ stocks", "(ftse|nasdaq)\\S*");
        families.put("wide markets, 200 x 4000 to 1800 x 36000", "market:\\d");
        families.put("tall markets, 2520 x 500 to 25000 x 50", "market:\\d+x\\d+");
        families.put(
                "caps, mandates, shorts, the l1 norm and the exact model",
                "\\S+ (cap\\d*|fund|holdings|short|l1|exact)");
        families.put("frontiers, backtests and choosing the radius", "\\S+ (frontier|backtest|cv|rwpi)");
        StringBuilder table = new StringBuilder();
        families.forEach((name, labels) ->
                table.append(line(name, leads(row -> row.labelOfAnySeed().matches(labels)))));
        List<SpeedUp> all = leads(row -> families.values().stream().anyMatch(row.labelOfAnySeed()::matches));
        table.append(line("counts and least sizes, to a proof", leads(Searches::covers)));

        assertThat(Files.readString(ROOT.resolve("README.md")).replace("\r", ""))
                .contains(table, "**" + SpeedUp.range(all) + "**");
    }

    @Test
    void thePageOfResultsIsThatOfTheRecord(@TempDir Path folder) throws IOException {
        PublishedPage.write(List.of(published), folder.resolve("results.md"));

        assertThat(ROOT.resolve("docs/results.md"))
                .hasSameTextualContentAs(folder.resolve("results.md"), StandardCharsets.UTF_8);
    }

    private List<SpeedUp> leads(Predicate<Row> wanted) {
        return runs.all().stream()
                .filter(row -> row.solver().equals(Runs.DEFAULT_SOLVER) && wanted.test(row))
                .flatMap(row -> SpeedUp.of(runs, row.label(), row.solver()).stream())
                .toList();
    }

    private static String line(String name, List<SpeedUp> leads) {
        double[] seconds = leads.stream().mapToDouble(SpeedUp::ownSeconds).toArray();
        return "| " + name + " | " + BenchTables.range(seconds, Numbers::duration) + " | " + SpeedUp.range(leads)
                + " |\n";
    }
}
