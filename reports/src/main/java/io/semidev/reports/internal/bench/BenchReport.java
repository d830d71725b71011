package io.semidev.reports.internal.bench;

import io.semidev.core.diagnostic.Printable;
import io.semidev.reports.internal.ReportCode;
import io.semidev.reports.render.AtomicFiles;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.Escape;
import io.semidev.reports.render.Figure;
import io.semidev.reports.render.HtmlPage;
import io.semidev.reports.render.LatexPage;
import io.semidev.reports.render.ReportFolder;
import io.semidev.reports.render.Section;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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

    /** The length of a figure's name that comes from its instance. */
    private static final int LONGEST_NAME = 60;

    private record Drawing(String name, String heading, String explanation, Chart chart, List<String> notes) {}

    private final Runs runs;
    private final BenchTables tables;
    private final CommitHistory history;
    private final List<Results> parts;

    /** Merges the records; where two have the same row, the later one counts. */
    public BenchReport(List<Results> records, ReportOptions options) {
        parts = Results.toMerge(records);
        runs = new Runs(parts, options);
        tables = new BenchTables(runs);
        history = new CommitHistory(parts);
        String base = options.base();
        if (base != null && !runs.solvers().contains(base)) {
            throw ReportCode.UNKNOWN_BASE.refuse(base, runs.solvers());
        }
    }

    public BenchReport(List<Results> records) {
        this(records, ReportOptions.DEFAULT);
    }

    /** The merged rows as one record, which keeps its parts so that it can be merged again. */
    public Results toRecord() {
        Results first = parts.get(0);
        return new Results(Results.FORMAT, first.machine(), first.settings(), null, List.of(), runs.all(), parts);
    }

    public String toTerminal() {
        boolean hasFamilies = runs.all().stream().map(Row::instance).distinct().count() > 1;
        return Stream.of(
                        Stream.of(lines(Findings.of(runs))),
                        Stream.of(tables.full(), tables.summary(), Searches.of(runs), history())
                                .filter(section -> !section.table().isEmpty()
                                        && (hasFamilies || !section.name().equals("summary")))
                                .map(BenchReport::toTerminal),
                        Stream.of(lines(tables.notes()), lines(facts(runs))))
                .flatMap(blocks -> blocks)
                .filter(block -> !block.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** One table in the paper's layout. */
    public String toComparison() {
        return toTerminal(tables.main()) + lines(tables.notes()) + lines(Findings.busyMachine(runs));
    }

    private static String toTerminal(Section section) {
        return section.table().toTerminal() + "\n" + section.explanation().replace(". ", ".\n") + "\n";
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(line -> Printable.of(line) + "\n").collect(Collectors.joining());
    }

    /** Refuses a folder in which {@link #writeAll} would replace a file of the user's. */
    public static void requireRoom(Path folder) {
        ReportFolder.requireRoomFor(
                folder, List.of("report.md", CHART_FILE, "report.csv", "report.tex", "report.html", "jmh.json"));
    }

    /** Writes the reports in each format, and each table and chart by itself. */
    public void writeAll(Path folder) {
        Map<String, String> files = new LinkedHashMap<>();
        List<Drawing> drawings = drawings();
        files.put("report.md", toMarkdown());
        files.put(CHART_FILE, timesSvg(runs));
        files.put("report.csv", tables.raw().toCsv());
        files.put("report.tex", toLatex());
        files.put("report.html", toHtml(drawings));
        files.put("jmh.json", JmhFormat.of(parts));
        forPaper().forEach(section -> files.putAll(section.files()));
        Map<String, Integer> uses = new HashMap<>();
        for (Drawing drawing : drawings) {
            String name = drawing.name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9.]+", "-");
            name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
            int use = uses.merge(name, 1, Integer::sum);
            files.putAll(new Figure(drawing.chart).files(use == 1 ? name : name + "_" + use));
        }
        ReportFolder.write(folder, "bench", files);
    }

    private static String timesSvg(Runs runs) {
        return new Figure(new BenchCharts(runs).times()).toSvg();
    }

    /** Writes the Markdown report, and its chart beside it. */
    public void writeMarkdown(Path file) {
        writeWithChart(file, toMarkdown(), runs);
    }

    static void writeWithChart(Path file, String markdown, Runs drawn) {
        // The user named only the one file, so a chart of theirs beside it must stay.
        ReportFolder.write(
                Objects.requireNonNull(file.toAbsolutePath().getParent()),
                "chart",
                Map.of(CHART_FILE, timesSvg(drawn)));
        AtomicFiles.writeAll(Map.of(file, out -> out.write(markdown)));
    }

    private Section history() {
        return new Section(
                "history",
                "History",
                "Each row's time at each commit, in the order given. Elsewhere the last one counts.",
                history.table(),
                2);
    }

    private List<Section> overview() {
        return Stream.of(tables.summary(), tables.auto(), Searches.of(runs), history())
                .filter(section -> !section.table().isEmpty())
                .toList();
    }

    /** The paper's two tables of timings first. */
    private List<Section> forPaper() {
        Stream<Section> timings = Stream.of(
                tables.timings("timings-real", "Numerical results on real data", row -> row.family() == null),
                tables.timings("timings-random", "Numerical results on random data", row -> row.family() != null));
        return Stream.of(timings, overview().stream(), Stream.of(tables.further()))
                .flatMap(sections -> sections)
                .toList();
    }

    private List<String> method() {
        boolean degenerate = runs.all().stream().anyMatch(row -> "paper".equals(row.family()));
        boolean skipped = runs.all().stream().anyMatch(row -> row.status().equals(Row.SKIPPED));
        return Stream.of(
                        Stream.of(TIMES),
                        Stream.of("After a time-out or a crash a solver skips larger instances of that family.")
                                .filter(text -> skipped),
                        Stream.of(DEGENERATE_FAMILY).filter(text -> degenerate))
                .flatMap(sentences -> sentences)
                .toList();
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
                + Section.markdown(Stream.concat(overview().stream(), Stream.of(tables.full())))
                + (tables.notes().isEmpty() ? "" : "\n" + bullets(tables.notes()))
                + method().stream().collect(Collectors.joining("\n\n", "\n## Method\n\n", "\n"))
                + markdownProvenance();
    }

    private String markdownProvenance() {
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
        forPaper().forEach(page::table);
        page.heading(METHOD);
        Stream.of(tables.notes(), method(), facts(runs)).flatMap(List::stream).forEach(page::paragraph);
        return page.toLatex();
    }

    private String toHtml(List<Drawing> drawings) {
        HtmlPage page = new HtmlPage("semidev benchmark");
        page.findings(Findings.of(runs));
        drawings.stream().limit(1).forEach(drawing -> draw(drawing, page));
        overview().forEach(section -> section.addTo(page));
        drawings.stream().skip(1).forEach(drawing -> draw(drawing, page));
        tables.full().addTo(page);
        page.list(tables.notes());
        page.section(METHOD, String.join(" ", method()));
        page.list(facts(runs));
        runs.provenance().commands().forEach(page::paragraph);
        return page.toHtml();
    }

    private static void draw(Drawing drawing, HtmlPage page) {
        page.section(drawing.heading, drawing.explanation);
        page.chart(drawing.chart);
        page.list(drawing.notes);
    }

    private List<Drawing> drawings() {
        BenchCharts charts = new BenchCharts(runs);
        List<Drawing> all = new ArrayList<>();
        if (runs.all().stream().anyMatch(Row::isFinished)) {
            all.add(new Drawing(
                    "times",
                    "Time to an answer",
                    "Further left is faster. Only finished runs are drawn. Click a name to hide it.",
                    charts.times(),
                    List.of()));
        }
        history.charts(runs.solvers())
                .forEach((label, chart) -> all.add(new Drawing(
                        "history " + label,
                        "History: " + label,
                        "A line joins the medians, and each dot is one round.",
                        chart,
                        List.of())));
        charts.timeAgainstSize()
                .forEach((group, chart) -> all.add(new Drawing(
                        "size " + group,
                        "Time against size: " + group,
                        "Each dot is a finished run, and a line joins the geometric means over the seeds.",
                        chart,
                        List.of())));
        charts.performanceProfile()
                .ifPresent(chart -> all.add(new Drawing(
                        "profile",
                        "Performance profile",
                        "After Dolan and Moré: the share of instances that a solver solved within a factor of the fastest solver's time. Higher and further left is better.",
                        chart,
                        PerformanceProfile.rules(runs))));
        for (String instance : runs.instances()) {
            charts.gapAgainstTime(instance)
                    .ifPresent(chart -> all.add(new Drawing(
                            "gap " + instance,
                            "Gap against time: " + instance,
                            "From a separate traced run, which certifies more often and is slower than a timed one. A single dot is an answer that was not traced. Gaps under "
                                    + BenchCharts.LEAST_GAP + " are drawn at that level.",
                            chart,
                            List.of())));
        }
        return all;
    }
}
