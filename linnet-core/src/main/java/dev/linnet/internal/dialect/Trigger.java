package dev.linnet.internal.dialect;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something that the database runs when a table is written: a trigger, a rule, or what stands
 * behind a view.
 *
 * @param events text in which the words INSERT, UPDATE and DELETE say when; VIEW for a view
 * @param body its SQL, as far as the catalog has it
 */
public record Trigger(String table, String events, String body) {
  private static final String NAME = "(?:\"[^\"]+\"|`[^`]+`|\\[[^\\]]+]|[\\p{L}\\d_$]+)";
  private static final Pattern WRITE =
      Pattern.compile(
          "(?is)\\b(UPDATE(?:\\s+OR\\s+\\w+)?|INTO|DELETE(?:\\s+FROM)?|MERGE)\\s+(?:ONLY\\s+|IGNORE\\s+)?(?:"
              + NAME
              + "\\.)*("
              + NAME
              + ")(?=([^;]*))");
  private static final Pattern OWN_ROW =
      Pattern.compile("(?is).*\\bWHERE\\s+(" + NAME + ")\\s*(?:=|IS)\\s*(?:NEW|OLD)\\.\\1\\s*");

  /**
   * A write in a trigger's body.
   *
   * @param changes whether it can change or delete a row that is there
   * @param by the column by which it picks the row that set it off, or empty
   */
  record Write(String table, boolean changes, String by) {}

  boolean runsOn(String verb) {
    return isView() || events.toUpperCase(Locale.ROOT).contains(verb);
  }

  boolean isView() {
    return events.equals("VIEW");
  }

  /**
   * Returns the writes that its text shows. A word that only looks like a table's name does no
   * harm.
   */
  List<Write> writes() {
    boolean replaces =
        Pattern.compile("(?i)\\b(CONFLICT|DUPLICATE|REPLACE\\s+INTO|MERGE)\\b")
            .matcher(body)
            .find();
    return WRITE
        .matcher(body)
        .results()
        .map(
            write -> {
              Matcher own = OWN_ROW.matcher(write.group(3));
              return new Write(
                  plain(write.group(2)),
                  replaces || !write.group(1).equalsIgnoreCase("INTO"),
                  own.matches() ? plain(own.group(1)) : "");
            })
        .toList();
  }

  private static String plain(String name) {
    return name.replaceAll("^[\"`\\[]|[\"`\\]]$", "").toLowerCase(Locale.ROOT);
  }
}
