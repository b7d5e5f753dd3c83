package com.example.helpdesk.imports;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.validation.ValidationException;
import io.github.laravelspring.validation.Validator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.springframework.core.NestedExceptionUtils;

/** Reads tickets from a CSV file as spreadsheets save it. A file with any fault gives no ticket. */
final class TicketCsv {

    private static final List<String> COLUMNS = List.of("subject", "email", "body");
    private static final int MOST_FAULTS = 5;

    private TicketCsv() {}

    static List<ImportedTicket> read(byte[] content) {
        String text = decode(content);
        for (String line : text.lines().limit(20).toList()) {
            for (String separator : List.of(",", ";", "\t", "|")) {
                List<String> header = Arrays.stream(line.split(Pattern.quote(separator), -1))
                        .map(name -> Str.lower(Str.trim(name.replace("\"", ""))))
                        .toList();
                if (header.containsAll(COLUMNS)) {
                    return ticketsIn(text, text.indexOf(line) + line.length(), separator, header);
                }
            }
        }
        throw refusal(List.of(__("No line names the columns subject, email and body.")));
    }

    private static List<ImportedTicket> ticketsIn(String text, int start, String separator, List<String> header) {
        List<ImportedTicket> tickets = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        long headerLine = text.substring(0, start).lines().count();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text.substring(start), format)) {
            for (CSVRecord row : parser) {
                List<String> cells = row.stream()
                        .map(cell -> Str.trim(cell).replace("\r\n", "\n"))
                        .toList();
                if (faults.size() < MOST_FAULTS && !cells.stream().allMatch(String::isEmpty)) {
                    long line = headerLine + parser.getCurrentLineNumber() - 1;
                    read(
                            cells,
                            header,
                            tickets::add,
                            problem -> faults.add(__("Line :line: :problem", map("line", line, "problem", problem))));
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            faults.add(__(
                    "The file is not valid CSV: :problem",
                    map(
                            "problem",
                            NestedExceptionUtils.getMostSpecificCause(malformed).getMessage())));
        }
        if (tickets.isEmpty() || !faults.isEmpty()) {
            throw refusal(faults.isEmpty() ? List.of(__("The file has no tickets.")) : faults);
        }
        return tickets;
    }

    private static void read(
            List<String> cells, List<String> header, Consumer<ImportedTicket> tickets, Consumer<String> faults) {
        Map<String, String> values = new HashMap<>();
        COLUMNS.stream()
                .filter(name -> header.indexOf(name) < cells.size())
                .forEach(name -> values.put(name, cells.get(header.indexOf(name))));
        Validator validator = Validator.make(values, Ticket.rules());
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            faults.accept(
                    __("The line has more cells than the header. Put quotes around text that holds the separator."));
        } else if (validator.fails()) {
            faults.accept(validator.errors().first());
        } else {
            tickets.accept(new ImportedTicket(
                    Ticket.newToken(), values.get("subject"), values.get("email"), values.get("body")));
        }
    }

    /** A legacy code page cannot be told from another, so it is refused. */
    private static String decode(byte[] content) {
        boolean utf16 = content.length > 1 && (content[0] & 0xFE) == 0xFE && (content[1] & 0xFE) == 0xFE;
        try {
            String text = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
            if (text.indexOf('\0') >= 0) {
                throw new CharacterCodingException();
            }
            return text;
        } catch (CharacterCodingException unknown) {
            throw refusal(List.of(__("The file is not UTF-8 or UTF-16. Save it as \"CSV UTF-8\".")));
        }
    }

    private static ValidationException refusal(List<String> faults) {
        return ValidationException.withMessages(map("file", faults));
    }
}
