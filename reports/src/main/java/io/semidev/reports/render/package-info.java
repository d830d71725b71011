/** Tables, charts and pages, and how they reach the disk. It is for semidev's own modules, and may change in any release. */
@NullMarked
package io.semidev.reports.render;

import org.jspecify.annotations.NullMarked;
