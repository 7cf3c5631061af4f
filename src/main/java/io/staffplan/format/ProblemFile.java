package io.staffplan.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.shop.ShopProblem;
import io.staffplan.format.internal.shop.ShopText;
import io.staffplan.format.internal.text.Text;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A problem read from JSON, job-shop text or flexible job-shop text.
 *
 * @param isShop whether it was shop text: its start is the epoch, a time unit is a minute, and plans show whole numbers
 */
@PublicApi
public record ProblemFile(Problem problem, boolean isShop) {
    public static ProblemFile read(Path file) {
        return read(file, ShopOptions.NONE);
    }

    public static ProblemFile read(Path file, ShopOptions options) {
        return read(file.toString(), Text.bytesOf(file), options);
    }

    /** Tells the format by the content, and by the name where that ends in {@code .json} or {@code .fjs}. */
    public static ProblemFile read(String name, byte[] file, ShopOptions options) {
        String text = Text.decode(ProblemJson.SUBJECT, file);
        String lowerName = name.toLowerCase(Locale.ROOT);

        if (!lowerName.endsWith(".json") && !Json.isJson(text)) {
            Text.requireAtMost("The shop", file.length, ShopText.LARGEST_FILE);
            Problem shop = ShopProblem.of(ShopText.jobsOf(text, lowerName.endsWith(".fjs")), options);
            return new ProblemFile(shop, true);
        }
        if (!options.equals(ShopOptions.NONE)) {
            throw Text.refusal(
                    ProblemJson.SUBJECT,
                    "is JSON, and operators and a maximum lag can be added to shop text only",
                    "Leave them out, and use pools and maxLag in the file.");
        }
        return new ProblemFile(ProblemJson.read(text), false);
    }

    /** A plan of this problem as JSON, with times as this kind of file has them. */
    public ObjectNode toTree(Plan plan) {
        return isShop ? PlanJson.toShopTree(plan) : PlanJson.toTree(plan);
    }
}
