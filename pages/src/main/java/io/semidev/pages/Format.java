package io.semidev.pages;

/** How a result is printed: for people, or with every digit for programs. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    public String of(Report report) {
        return switch (this) {
            case TABLE -> report.toTerminal();
            case CSV -> report.toCsv();
            case JSON -> report.toJson();
        };
    }
}
