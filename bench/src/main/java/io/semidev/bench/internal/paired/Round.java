package io.semidev.bench.internal.paired;

import io.semidev.reports.results.Row;

/** One round of a row in both builds. */
record Round(Row base, Row head) {}
