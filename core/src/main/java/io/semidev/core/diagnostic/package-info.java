/** How a module words its warnings and refusals. It is for semidev's own modules, and may change in any release. */
@NullMarked
package io.semidev.core.diagnostic;

import org.jspecify.annotations.NullMarked;
