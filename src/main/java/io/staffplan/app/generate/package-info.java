/** The command {@code generate}: seeded instances of the kinds that the solvers are compared on. */
@NullMarked
package io.staffplan.app.generate;

import org.jspecify.annotations.NullMarked;
