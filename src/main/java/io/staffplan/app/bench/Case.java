package io.staffplan.app.bench;

import io.staffplan.model.Problem;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a set. Its file is read anew for each use, so that a large set need not fit into memory.
 *
 * @param best the best known objective; null if there is none
 */
record Case(
        String set,
        String fileName,
        Supplier<byte[]> file,
        Variant variant,
        @Nullable Double best) {
    static String withoutExtension(String fileName) {
        return fileName.replaceFirst("(\\.set)?\\.[^.]+$", "");
    }

    String name() {
        return (withoutExtension(fileName) + " " + variant.label()).strip();
    }

    Problem problem() {
        return variant.problemOf(fileName, file.get());
    }

    /** A known value says nothing about another variant. */
    Case under(Variant changes) {
        Variant changed = changes.over(variant);
        return changed.equals(variant) ? this : new Case(set, fileName, file, changed, null);
    }
}
