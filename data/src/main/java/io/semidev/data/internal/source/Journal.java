package io.semidev.data.internal.source;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.Inspection.Choice;
import io.semidev.data.Inspection.Setting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What a reading has noted so far.
 *
 * @param firstRows the cells at the top of the table, if the reading is inspected
 * @param knownDates each label that has proved to be a date, so that the next file or asset neither parses nor stores it again
 */
public record Journal(
        List<Diagnostic> warnings,
        Map<Setting, Choice> plan,
        List<List<String>> firstRows,
        boolean isInspected,
        Map<String, String> knownDates) {
    Journal(boolean isInspected, Map<String, String> knownDates) {
        this(new ArrayList<>(), new EnumMap<>(Setting.class), new ArrayList<>(), isInspected, knownDates);
    }

    /** Takes the plan of one of several files for that of all. */
    public void adoptPlan(Journal part) {
        part.plan.forEach(plan::putIfAbsent);
        firstRows.addAll(part.firstRows);
    }
}
