/** What several of our solvers share. It is for semidev's own modules, and may change in any release. */
@NullMarked
package io.semidev.solvers;

import org.jspecify.annotations.NullMarked;
