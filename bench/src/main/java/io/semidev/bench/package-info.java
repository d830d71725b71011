/** The problems that the benchmarks time, for the commands that write or judge one. */
@NullMarked
package io.semidev.bench;

import org.jspecify.annotations.NullMarked;
