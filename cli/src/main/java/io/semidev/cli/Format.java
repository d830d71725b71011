package io.semidev.cli;

/** How a result is printed: for people, or with every digit for programs. */
enum Format {
    TABLE,
    CSV,
    JSON
}
