/** Runs the rows of a benchmark in other processes, and decides which saved rows still stand. */
@NullMarked
package io.semidev.bench.internal.harness;

import org.jspecify.annotations.NullMarked;
