/** The stored record of a benchmark, results.json. The file format is a promise; these classes are not. */
@NullMarked
package io.semidev.reports.internal.results;

import org.jspecify.annotations.NullMarked;
