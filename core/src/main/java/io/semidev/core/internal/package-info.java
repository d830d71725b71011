/** What semidev's solvers share. Not public API: anything here may change in any release. */
@NullMarked
package io.semidev.core.internal;

import org.jspecify.annotations.NullMarked;
