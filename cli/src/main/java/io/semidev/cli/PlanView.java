package io.semidev.cli;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.Inspection;
import io.semidev.data.Inspection.Choice;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.Reading;
import io.semidev.data.ReturnTable;
import io.semidev.pages.Remarks;
import io.semidev.reports.render.Json;
import io.semidev.reports.render.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An inspection, for people and for programs.
 *
 * @param isGiven whether the user gave a flag
 */
record PlanView(Inspection inspection, Remarks remarks, Predicate<String> isGiven) {
    /** As much as fits a terminal. */
    private static final int SHOWN_COLUMNS = 8;

    private static final int SHOWN_PERIODS = 5;

    String text() {
        List<String> parts = new ArrayList<>();
        inspection.reading().ifPresent(reading -> parts.add(reading.summary() + "\n"));
        Table plan = new Table().text("flag", "choice", "runner-up", "evidence");
        for (Choice choice : inspection.plan()) {
            plan.add(
                    flag(choice.setting()),
                    choice.value(),
                    choice.runnerUp(),
                    isGiven(choice) ? "given" : remarks.word(choice.evidence()));
        }
        if (!plan.isEmpty()) {
            parts.add(plan.toTerminal());
        }
        if (!inspection.firstRows().isEmpty()) {
            parts.add("The first cells, by column number:\n" + cells().toTerminal());
        }
        inspection
                .reading()
                .ifPresent(reading -> parts.add(
                        "The first returns:\n" + returns(reading.table()).toTerminal()));
        return String.join("\n", parts);
    }

    private Table cells() {
        int width = Math.min(
                SHOWN_COLUMNS,
                inspection.firstRows().stream().mapToInt(List::size).max().orElse(0));
        Table table = new Table()
                .text(IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toArray(String[]::new));
        for (List<String> row : inspection.firstRows()) {
            table.add(IntStream.range(0, width)
                    .mapToObj(column -> column < row.size() ? row.get(column) : "")
                    .toList());
        }
        return table;
    }

    private static Table returns(ReturnTable returns) {
        int assets = Math.min(SHOWN_COLUMNS - 1, returns.assets());
        Table table = new Table()
                .text("period")
                .numbers(returns.assetNames().stream()
                        .limit(assets)
                        .map(Phrases::cut)
                        .toArray(String[]::new));
        for (int period = 0; period < Math.min(SHOWN_PERIODS, returns.periods()); period++) {
            List<String> row = new ArrayList<>(List.of(returns.periodLabels().get(period)));
            for (int asset = 0; asset < assets; asset++) {
                row.add(String.format(Locale.ROOT, "%.3f%%", 100 * returns.get(period, asset)));
            }
            table.add(row);
        }
        return table;
    }

    String json() {
        Map<String, @Nullable Object> plan = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            plan.put(field(setting), null);
        }
        inspection.plan().forEach(choice -> plan.put(field(choice.setting()), value(choice.setting(), choice.value())));
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("plan", plan);
        json.put("choices", inspection.plan().stream().map(this::json).toList());
        json.put("firstRows", inspection.firstRows());
        json.put("summary", inspection.reading().map(Reading::summary).orElse(null));
        json.put(
                "periods",
                inspection.reading().map(reading -> reading.table().periods()).orElse(null));
        json.put(
                "assets",
                inspection
                        .reading()
                        .map(reading -> reading.table().assetNames())
                        .orElse(null));
        json.put(
                "refusal",
                inspection
                        .refusal()
                        .map(refusal -> remarks.json(refusal.diagnostic()))
                        .orElse(null));
        remarks.addTo(json);
        return Json.pretty(json);
    }

    private Map<String, @Nullable Object> json(Choice choice) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("option", flag(choice.setting()));
        json.put("value", value(choice.setting(), choice.value()));
        json.put("given", isGiven(choice));
        json.put("evidence", remarks.word(choice.evidence()));
        json.put("runnerUp", value(choice.setting(), choice.runnerUp()));
        return json;
    }

    private boolean isGiven(Choice choice) {
        return isGiven.test(flag(choice.setting()));
    }

    private static @Nullable Object value(Setting setting, String text) {
        if (text.isEmpty()) {
            return null;
        }
        return setting == Setting.HEADER_ROW ? Long.valueOf(text) : text;
    }

    private static String flag(Setting setting) {
        return "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String field(Setting setting) {
        return Pattern.compile("_(.)")
                .matcher(setting.name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
