package io.staffplan.format.internal.export;

/** SVG markup, with all text escaped. */
final class Svg {
    /** The mean width of a character, in pixels, at the chart's font size. */
    private static final double CHARACTER_WIDTH = 6.6;

    private final StringBuilder markup = new StringBuilder();

    void raw(String trusted) {
        markup.append(trusted).append('\n');
    }

    void rect(String style, double x, double y, double width, double height) {
        raw(openRect(style, x, y, width, height) + "/>");
    }

    /** A rounded rectangle with a tooltip. */
    void bar(String style, double x, double y, double width, double height, String tooltip) {
        raw(openRect(style, x, y, width, height) + " rx=\"2.5\"><title>" + escape(tooltip) + "</title></rect>");
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        raw("<path class=\"" + style + "\" d=\"M" + round(x1) + " " + round(y1) + "L" + round(x2) + " " + round(y2)
                + "\"/>");
    }

    void diamond(String style, double x, double y, String tooltip) {
        raw("<path class=\"" + style + "\" d=\"M" + round(x) + " " + round(y - 6) + "l6 6-6 6-6-6z\"><title>"
                + escape(tooltip) + "</title></path>");
    }

    void text(String style, double x, double y, String text) {
        raw("<text class=\"" + style + "\" x=\"" + round(x) + "\" y=\"" + round(y) + "\">" + escape(text) + "</text>");
    }

    /** Shortens the text to the width, or leaves it out where too little of it would remain. */
    void fittedText(String style, double x, double y, double width, String text) {
        int room = (int) (width / CHARACTER_WIDTH);
        if (text.codePointCount(0, text.length()) <= room) {
            text(style, x, y, text);
        } else if (room > 4) {
            text(
                    style,
                    x,
                    y,
                    text.substring(0, text.offsetByCodePoints(0, room - 1)).stripTrailing() + "…");
        }
    }

    static String escape(String text) {
        return Wording.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    @Override
    public String toString() {
        return markup.toString();
    }

    private static String openRect(String style, double x, double y, double width, double height) {
        return "<rect class=\"" + style + "\" x=\"" + round(x) + "\" y=\"" + round(y) + "\" width=\"" + round(width)
                + "\" height=\"" + round(height) + "\"";
    }

    private static double round(double pixels) {
        return Math.rint(pixels * 10) / 10;
    }
}
