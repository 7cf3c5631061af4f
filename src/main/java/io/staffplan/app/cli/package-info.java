/** The commands that work on files, without Spring or the engine. */
@NullMarked
package io.staffplan.app.cli;

import org.jspecify.annotations.NullMarked;
