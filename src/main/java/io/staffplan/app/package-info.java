/** The ready server and the command line. Left out of the plugin jar. */
@NullMarked
package io.staffplan.app;

import org.jspecify.annotations.NullMarked;
