package io.semidev.cli;

import io.semidev.pages.internal.StudyReport;

/** How a result is printed: for people, or with every digit for programs. */
enum Format {
    TABLE,
    CSV,
    JSON;

    String of(StudyReport report) {
        return switch (this) {
            case TABLE -> report.toTerminal();
            case CSV -> report.toCsv();
            case JSON -> report.toJson();
        };
    }
}
