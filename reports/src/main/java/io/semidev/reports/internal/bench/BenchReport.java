package io.semidev.reports.internal.bench;

import io.semidev.core.diagnostic.Printable;
import io.semidev.reports.render.AtomicFiles;
import io.semidev.reports.render.Escape;
import io.semidev.reports.render.HtmlPage;
import io.semidev.reports.render.LatexPage;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.ReportFolder;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A benchmark in every format: first the answer, then the figures, and last how they were measured. */
public final class BenchReport {
    static final String DEGENERATE_FAMILY = "The paper's random family is degenerate: its optimum is the radius"
            + " itself, with a huge set of ties, so it is a feasibility problem and favours methods that start in the"
            + " interior. The market family and the files are closer to real use.";

    static final String TIMES =
            "Our times run from a problem in memory to a certified answer, in a warm JVM. A peer's time is its solve"
                    + " call alone, less its share of copying, measured on that row or a smaller one of the family, and an approximate answer counts for it.";

    static final String CHART_FILE = "times.svg";
    static final String CHART = "\n![The times of finished runs, by instance and solver](" + CHART_FILE + ")\n";

    private static final String METHOD = "Method and provenance";

    /** The columns that a paper's table has, and that fit a terminal. */
    private static final String[] MAIN_COLUMNS = {"instance", "solver", "status", "iterations", "time", "KKT", "gap"};

    private static final String MAIN_KEY =
            "Inner iterations are in brackets. KKT is the paper's relative residual, and the gap is certified by the harness.";

    private static final String FURTHER_KEY =
            "Copying is the part of a peer's time that OR-Tools spends on handing over"
                    + " the model, and spread is the slowest round over the fastest.";

    private final Runs runs;
    private final BenchTables tables;
    private final CommitHistory history;
    private final List<Results> parts;

    /** Merges the records; where two have the same row, the later one counts. */
    public BenchReport(List<Results> parts) {
        runs = new Runs(parts);
        tables = new BenchTables(runs);
        history = new CommitHistory(parts);
        this.parts = parts;
    }

    public String toTerminal() {
        return Stream.of(
                        Stream.of(lines(Findings.of(runs))),
                        Stream.concat(Stream.of(allRuns()), overview().stream())
                                .map(Section::table)
                                .filter(table -> !table.isEmpty())
                                .map(Table::toTerminal),
                        Stream.of(
                                lines(tables.notes()),
                                lines(Stream.concat(paperCaveat(), facts(runs).stream())
                                        .toList())))
                .flatMap(blocks -> blocks)
                .filter(block -> !block.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(line -> Printable.of(line) + "\n").collect(Collectors.joining());
    }

    /** Refuses a folder in which {@link #writeAll} would replace a file of the user's. */
    public static void requireRoom(Path folder) {
        ReportFolder.requireRoomFor(
                folder, List.of("report.md", CHART_FILE, "report.csv", "report.tex", "report.html", "jmh.json"));
    }

    /** Writes report.md with its chart, report.csv, report.tex, report.html and jmh.json. */
    public void writeAll(Path folder) {
        ReportFolder.write(
                folder,
                "bench",
                Map.of(
                        "report.md",
                        toMarkdown(),
                        CHART_FILE,
                        TimesSvg.of(runs),
                        "report.csv",
                        tables.raw().toCsv(),
                        "report.tex",
                        toLatex(),
                        "report.html",
                        toHtml(),
                        "jmh.json",
                        JmhFormat.of(parts)));
    }

    /** Writes the Markdown report, and its chart beside it. */
    public void writeMarkdown(Path file) {
        writeWithChart(file, toMarkdown(), runs);
    }

    static void writeWithChart(Path file, String markdown, Runs drawn) {
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put(file, out -> out.write(markdown));
        files.put(file.resolveSibling(CHART_FILE), out -> out.write(TimesSvg.of(drawn)));
        AtomicFiles.writeAll(files);
    }

    private Section summary() {
        return new Section(
                "Summary",
                "A run that did not finish counts as its time limit in the mean, whose shift is "
                        + Numbers.duration(BenchTables.SHIFT_SECONDS)
                        + ". The speed-up is a geometric mean over the instances on which the solver was certified, and a peer finished or ran out of time.",
                tables.summary());
    }

    private List<Section> overview() {
        return Stream.of(
                        summary(),
                        new Section(
                                "The default solver",
                                "Its time beside that of the fastest peer on each instance.",
                                tables.auto()),
                        Searches.of(runs),
                        new Section(
                                "History",
                                "Each row's time at each commit, in the order given. Elsewhere the last one counts.",
                                history.table()))
                .filter(section -> !section.table().isEmpty())
                .toList();
    }

    private Section allRuns() {
        return new Section("All runs", MAIN_KEY + " " + FURTHER_KEY, tables.full());
    }

    private List<String> method() {
        boolean degenerate = runs.all().stream().anyMatch(row -> "paper".equals(row.family()));
        boolean skipped = runs.all().stream().anyMatch(row -> row.status().equals(Row.SKIPPED));
        return Stream.of(
                        Stream.of(TIMES),
                        Stream.of("After a time-out or a crash a solver skips larger instances of that family.")
                                .filter(text -> skipped),
                        Stream.of(DEGENERATE_FAMILY).filter(text -> degenerate),
                        paperCaveat())
                .flatMap(sentences -> sentences)
                .toList();
    }

    private Stream<String> paperCaveat() {
        return Stream.of(PaperTables.CAVEAT)
                .filter(text -> runs.instances().stream().anyMatch(PaperTables::cover));
    }

    private static List<String> facts(Runs runs) {
        List<String> facts = new ArrayList<>(runs.provenance().facts());
        if (runs.replaced() > 0) {
            facts.add(runs.replaced() + " rows are in more than one record; the last one given counts.");
        }
        return facts;
    }

    private String toMarkdown() {
        return "# Benchmark results\n\n" + bullets(Findings.of(runs)) + CHART
                + Section.markdown(Stream.concat(overview().stream(), Stream.of(allRuns())))
                + (tables.notes().isEmpty() ? "" : "\n" + bullets(tables.notes()))
                + method().stream().collect(Collectors.joining("\n\n", "\n## Method\n\n", "\n"))
                + markdownProvenance(runs);
    }

    static String markdownProvenance(Runs runs) {
        List<String> commands = runs.provenance().commands();
        return "\n## Provenance\n\n" + bullets(facts(runs))
                + (commands.isEmpty()
                        ? ""
                        : "\nMeasured with:\n\n" + lines(commands).indent(4));
    }

    static String bullets(List<String> lines) {
        return lines.stream().map(line -> "- " + Escape.markdown(line) + "\n").collect(Collectors.joining());
    }

    private String toLatex() {
        LatexPage page = new LatexPage();
        page.heading("Benchmark results");
        Findings.of(runs).forEach(page::paragraph);
        summary().addTo(page);
        new Section("All runs", MAIN_KEY, tables.only(MAIN_COLUMNS)).addTo(page);
        new Section("Further figures", FURTHER_KEY, tables.without(MAIN_COLUMNS)).addTo(page);
        page.heading(METHOD);
        Stream.of(tables.notes(), method(), facts(runs)).flatMap(List::stream).forEach(page::paragraph);
        return page.toLatex();
    }

    private String toHtml() {
        HtmlPage page = new HtmlPage("semidev benchmark");
        BenchCharts charts = new BenchCharts(runs);
        page.findings(Findings.of(runs));
        if (runs.all().stream().anyMatch(Row::isFinished)) {
            page.section(
                    "Time to an answer",
                    "Further left is faster. Only finished runs are drawn. Click a name to hide it.");
            page.chart(charts.times());
        }
        overview().forEach(section -> section.addTo(page));
        addCharts(page, charts);
        allRuns().addTo(page);
        page.list(tables.notes());
        page.section(METHOD, String.join(" ", method()));
        page.list(facts(runs));
        runs.provenance().commands().forEach(page::paragraph);
        return page.toHtml();
    }

    private void addCharts(HtmlPage page, BenchCharts charts) {
        history.charts(runs.solvers()).forEach((label, chart) -> {
            page.section("History: " + label, "A line joins the medians, and each dot is one round.");
            page.chart(chart);
        });
        charts.timeAgainstSize().forEach((group, chart) -> {
            page.section(
                    "Time against size: " + group,
                    "Each dot is a finished run, and a line joins the geometric means over the seeds.");
            page.chart(chart);
        });
        charts.performanceProfile().ifPresent(chart -> {
            page.section(
                    "Performance profile",
                    "After Dolan and Moré: the share of instances that a solver solved within a factor of the fastest"
                            + " solver's time. Higher and further left is better.");
            page.chart(chart);
            page.list(PerformanceProfile.rules(runs));
        });
        for (String instance : runs.instances()) {
            charts.gapAgainstTime(instance).ifPresent(chart -> {
                page.section(
                        "Gap against time: " + instance,
                        "From a separate traced run, which certifies more often and is slower than a timed one. A single"
                                + " dot is a peer's answer. Gaps under " + BenchCharts.LEAST_GAP
                                + " are drawn at that level.");
                page.chart(chart);
            });
        }
    }
}
