package io.semidev.pages;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.internal.study.RobustnessStudy;
import io.semidev.portfolio.internal.study.RobustnessStudy.Criterion;
import io.semidev.portfolio.internal.study.RobustnessStudy.Finding;
import io.semidev.portfolio.internal.study.RobustnessStudy.Trial;
import io.semidev.portfolio.internal.study.StudyDesign;
import io.semidev.reports.render.Json;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings of a {@link RobustnessStudy} in every format. */
public record RobustnessReport(StudyDesign design, List<Finding> findings, Remarks remarks) implements Report {
    @Override
    public String toTerminal() {
        return table().toTerminal() + "\n" + legend();
    }

    private String mainBaseline() {
        return design.contenders.get(0).label();
    }

    private String legend() {
        return "Each cell is the lower semi-deviation per period in percent / the yearly Sharpe ratio / the yearly turnover in percent, after costs of "
                + Phrases.percent(StudyDesign.COST) + ". A + is better than " + mainBaseline() + " and a - worse, at "
                + Phrases.percent(RobustnessStudy.LEVEL) + " after Holm's adjustment. "
                + (design == StudyDesign.LONG_ONLY
                        ? "Flat is the share of windows in which rwpi's model was flat.\n"
                        : "The number in a strategy's name is its limit on short positions in percent, which cost "
                                + Phrases.percent(StudyDesign.YEARLY_BORROW_COST) + " a year.\n");
    }

    private Table table() {
        Table table = new Table().text("data").numbers("assets", "window", "tested", "flat");
        design.contenders.forEach(contender -> table.numbers(contender.label()));
        against(mainBaseline())
                .collect(Collectors.groupingBy(Finding::trial, LinkedHashMap::new, Collectors.toList()))
                .forEach((trial, own) -> table.add(row(
                        List.of(
                                trial.data(),
                                String.valueOf(trial.assets()),
                                trial.windowYears() + "y",
                                String.valueOf(trial.testPeriods()),
                                Numbers.percent(trial.flatShare(), 0)),
                        own,
                        one -> cell(one.get(0)))));
        findings.stream().map(Finding::baseline).distinct().forEach(baseline -> {
            addTally(table, "better than " + baseline, baseline, Finding::isBetter);
            addTally(table, "significantly better", baseline, finding -> finding.isBetter() && finding.isSignificant());
            addTally(table, "significantly worse", baseline, finding -> !finding.isBetter() && finding.isSignificant());
        });
        return table.withoutEmptyColumns();
    }

    private Stream<Finding> against(String baseline) {
        return findings.stream().filter(finding -> finding.baseline().equals(baseline));
    }

    private void addTally(Table table, String title, String baseline, Predicate<Finding> counted) {
        List<Finding> rivals = against(baseline)
                .filter(finding -> !finding.strategy().equals(baseline))
                .toList();
        table.add(row(
                List.of(title, "", "", "", ""),
                rivals,
                all -> String.valueOf(all.stream().filter(counted).count())));
    }

    /** The labels, and for each strategy a summary of its findings on each criterion. */
    private List<String> row(List<String> labels, List<Finding> shown, Function<List<Finding>, String> summary) {
        Stream<String> cells = design.contenders.stream().map(contender -> shown.stream()
                .filter(finding -> finding.strategy().equals(contender.label()))
                .collect(Collectors.groupingBy(Finding::criterion, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(summary)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" / ")));
        return Stream.concat(labels.stream(), cells).toList();
    }

    private static String cell(Finding finding) {
        if (Double.isNaN(finding.value())) {
            return finding.criterion() == Criterion.RISK ? "ruined" : "";
        }
        String figure = finding.criterion() == Criterion.SHARPE
                ? Numbers.fixed(finding.value(), 2)
                : Numbers.fixed(100 * finding.value(), finding.criterion() == Criterion.RISK ? 3 : 0);
        return figure + (!finding.isSignificant() ? "" : finding.isBetter() ? "+" : "-");
    }

    private static Map<String, Object> fields(Finding finding) {
        Trial trial = finding.trial();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("data", trial.data());
        fields.put("strategy", finding.strategy());
        fields.put("criterion", Remarks.label(finding.criterion()));
        fields.put("windowYears", trial.windowYears());
        fields.put("value", finding.value());
        fields.put("p", finding.pValue());
        fields.put("adjustedP", finding.adjusted());
        fields.put("baseline", finding.baseline());
        return fields;
    }

    @Override
    public String toCsv() {
        return TableBuilder.csv(findings.stream().map(RobustnessReport::fields).toList());
    }

    @Override
    public String toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("findings", findings.stream().map(RobustnessReport::fields).toList());
        remarks.addTo(json);
        return Json.pretty(json);
    }

    @Override
    public Map<String, String> files() {
        return Map.of("robustness.md", table().toMarkdown() + "\n" + legend(), "robustness.csv", toCsv());
    }
}
