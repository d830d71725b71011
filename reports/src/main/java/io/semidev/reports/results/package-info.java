/** The record of a benchmark, as results.json holds it. That file is kept readable, while these classes may change in any release. */
@NullMarked
package io.semidev.reports.results;

import org.jspecify.annotations.NullMarked;
