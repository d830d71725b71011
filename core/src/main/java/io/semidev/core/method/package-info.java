/** What a method needs to become a certified solver. It is for semidev's own modules, and may change in any release. */
@NullMarked
package io.semidev.core.method;

import org.jspecify.annotations.NullMarked;
