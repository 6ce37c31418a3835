package dev.linnet.internal.console;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.linnet.LinnetException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** How a result is printed. */
public enum Format {
  TABLE,
  CSV,
  JSON;

  // A table is for reading, and the headings of a pipe come from as many rows.
  private static final int FIRST_ROWS = 1000;
  private static final int WIDEST = 60;
  private static final com.fasterxml.jackson.jr.ob.JSON WRITER =
      com.fasterxml
          .jackson
          .jr
          .ob
          .JSON
          .builder(
              JsonFactory.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build())
          .enable(com.fasterxml.jackson.jr.ob.JSON.Feature.WRITE_NULL_PROPERTIES)
          .build();

  void print(Grid grid, PrintWriter out) throws IOException {
    if (this == JSON) {
      json(grid, out);
      return;
    }
    var first = new ArrayList<Map<String, @Nullable Object>>();
    while (first.size() < FIRST_ROWS && grid.rows().hasNext())
      first.add(Grid.cells(grid.rows().next()));
    List<String> all = first.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    // A part that is null in one row has parts in another.
    List<String> names =
        all.stream()
            .filter(
                name ->
                    first.stream().anyMatch(row -> row.get(name) != null)
                        || (all.stream().noneMatch(other -> other.startsWith(name + "."))
                            && (all.size() == 1
                                || !first.contains(Grid.cells(null))
                                || !name.equals("value"))))
            .toList();
    if (this == CSV) csv(names, first, grid, out);
    else if (!grid.many() && names.equals(List.of("value")))
      out.println(shown(first.get(0).get("value"), Integer.MAX_VALUE));
    else table(names, first, grid.rows().hasNext(), out);
  }

  private static void json(Grid grid, PrintWriter out) throws IOException {
    String separator = "[\n";
    while (grid.rows().hasNext()) {
      out.print((grid.many() ? separator + "  " : "") + WRITER.asString(grid.rows().next()));
      separator = ",\n";
    }
    out.println(!grid.many() ? "" : separator.startsWith("[") ? "[]" : "\n]");
  }

  private static void csv(
      List<String> names, List<Map<String, @Nullable Object>> first, Grid rest, PrintWriter out)
      throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    if (!names.isEmpty()) format.printRecord(out, names.toArray());
    for (Iterator<Map<String, @Nullable Object>> read = first.iterator();
        read.hasNext() || rest.rows().hasNext(); ) {
      Map<String, @Nullable Object> row =
          read.hasNext() ? read.next() : Grid.cells(rest.rows().next());
      if (row.entrySet().stream()
          .anyMatch(cell -> cell.getValue() != null && !names.contains(cell.getKey())))
        throw new LinnetException(
            "A row has columns that the first "
                + FIRST_ROWS
                + " lack. Select plain values, or use --format json.");
      format.printRecord(
          out,
          names.stream()
              .map(row::get)
              .map(
                  value ->
                      value == null
                          ? null
                          : value instanceof String text
                                  && text.matches("(?s)[\\t\\r].*|\\s*[-=+@].*")
                              ? "'" + text
                              : text(value))
              .toArray());
    }
  }

  private static void table(
      List<String> names, List<Map<String, @Nullable Object>> rows, boolean more, PrintWriter out) {
    var lines = new ArrayList<>(List.of(names));
    rows.forEach(
        row -> lines.add(names.stream().map(name -> shown(row.get(name), WIDEST)).toList()));
    int[] widths =
        IntStream.range(0, names.size())
            .map(i -> lines.stream().mapToInt(line -> width(line.get(i))).max().orElse(0))
            .toArray();
    lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    List<Boolean> numbers =
        names.stream()
            .map(name -> rows.stream().anyMatch(row -> row.get(name) instanceof Number))
            .toList();
    for (List<String> line : names.isEmpty() ? List.<List<String>>of() : lines) {
      out.println(
          IntStream.range(0, widths.length)
              .mapToObj(
                  i -> {
                    String gap = " ".repeat(widths[i] - width(line.get(i)));
                    return numbers.get(i) ? gap + line.get(i) : line.get(i) + gap;
                  })
              .collect(joining("  "))
              .stripTrailing());
    }
    out.println(
        more
            ? "(the first " + rows.size() + " rows; --format csv or json prints all)"
            : "(" + rows.size() + (rows.size() == 1 ? " row)" : " rows)"));
  }

  /** A control character would act on the terminal. */
  private static String shown(@Nullable Object value, int widest) {
    String text =
        value == null
            ? "NULL"
            : text(value)
                .replace("\n", "\\n")
                .replace("\t", "\\t")
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "\uFFFD");
    return text.codePointCount(0, text.length()) > widest
        ? text.substring(0, text.offsetByCodePoints(0, widest - 1)) + "…"
        : text;
  }

  private static int width(String text) {
    return new AttributedString(text).columnLength();
  }

  private static String text(Object value) {
    try {
      return value instanceof String text ? text : WRITER.asString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
