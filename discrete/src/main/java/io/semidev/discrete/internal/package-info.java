/** The tree, its domains and relaxations, and the heuristics. Not public API. */
@NullMarked
package io.semidev.discrete.internal;

import org.jspecify.annotations.NullMarked;
