/** The catalogue of solvers. Nothing in this module is public API; its commands and results.json are. */
@NullMarked
package io.semidev.bench.internal;

import org.jspecify.annotations.NullMarked;
