/** Two builds that take turns, so that whatever disturbs the machine disturbs both. */
@NullMarked
package io.semidev.bench.internal.paired;

import org.jspecify.annotations.NullMarked;
