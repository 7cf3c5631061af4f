package io.staffplan.format.internal.roster;

import io.staffplan.format.internal.text.Text;
import io.staffplan.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Finds the staff sheet of a workbook, and reads its cells as a spreadsheet shows them. No formula is run. */
final class XlsxSheet {
    private static final int LARGEST_UNPACKED = 50 * Text.MEGABYTE;
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private XlsxSheet() {}

    static boolean isWorkbook(byte[] file) {
        boolean hasHeader = file.length >= Long.BYTES;
        if (hasHeader && ReadableWorkbook.isOLE2Header(file)) {
            throw Text.refusal(
                    Sheet.SUBJECT, "is an old .xls workbook, or has a password", "Save it as .xlsx, without one.");
        }
        return hasHeader && ReadableWorkbook.isOOXMLZipHeader(file);
    }

    static Sheet read(byte[] file) {
        List<Sheet> sheets = new ArrayList<>();
        try {
            requireSmallWhenUnpacked(file);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
                for (var source : book.getSheets().toList()) {
                    if (source.getVisibility() == SheetVisibility.VISIBLE) {
                        try (Stream<Row> rows = source.openStream()) {
                            sheets.add(sheetOf(source.getName(), rows));
                        }
                    }
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged workbook with many kinds of exception.
            throw Text.refusal(Sheet.SUBJECT, "is not a readable .xlsx workbook", "Save it again as .xlsx or CSV.");
        }
        return staffSheetAmong(
                sheets.stream().filter(sheet -> sheet.header().isPresent()).toList());
    }

    /** Counts the bytes themselves, since the sizes that an archive declares may be false. */
    private static void requireSmallWhenUnpacked(byte[] file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                        total += read;
                        Text.requireAtMost(Sheet.SUBJECT + ", unpacked,", total, LARGEST_UNPACKED);
                    }
                }
            }
        }
    }

    private static Sheet staffSheetAmong(List<Sheet> candidates) {
        if (candidates.size() <= 1) {
            return candidates.isEmpty() ? new Sheet("", List.of(), false) : candidates.get(0);
        }
        String names = candidates.stream().map(Sheet::name).collect(Collectors.joining(", "));
        return candidates.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase("staff"))
                .findFirst()
                .orElseThrow(() -> Text.refusal(
                        Sheet.SUBJECT,
                        "is ambiguous: these sheets all have an id column: " + names,
                        "Name the right one Staff."));
    }

    private static Sheet sheetOf(String name, Stream<Row> rows) {
        Sheet sheet = new Sheet(name, new ArrayList<>(), false);
        // Another sheet, however long, is no reason to refuse the workbook.
        rows.takeWhile(row -> sheet.rows().size() != Sheet.MOST_TITLES + 1
                        || sheet.header().isPresent())
                .forEach(row -> sheet.add(row.getRowNum(), row.stream().map(XlsxSheet::textOf)));
        return sheet;
    }

    private static String textOf(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && cell.getValue() == null)) {
            return "#N/A";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        String format = Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
        if (isDate(cell.getDataFormatId(), format)) {
            return cell.asDate().toLocalDate().toString();
        }
        String digits = number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
        return format.matches("0+") ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
    }

    /** Formats 14 to 17 and 22 are the built-in dates. */
    private static boolean isDate(@Nullable Integer formatId, String format) {
        boolean builtIn = formatId != null && ((formatId >= 14 && formatId <= 17) || formatId == 22);
        return builtIn || format.matches("(?i).*(yy|d.*m|m.*d).*");
    }
}
