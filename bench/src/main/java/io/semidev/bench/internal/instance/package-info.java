/** What is benchmarked: generated instances, files and suites of them. */
@NullMarked
package io.semidev.bench.internal.instance;

import org.jspecify.annotations.NullMarked;
