package dev.linnet.internal.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * SQL with holes: {@code {0}} is an argument, {@code {*, }} all of them with a separator, {@code
 * {t}} the result's type and {@code {c}} its collation. Other braces are text.
 *
 * @param pieces text and holes in turn, starting and ending with text
 * @param atomic whether it needs no parentheses as an operand
 */
public record Template(List<String> pieces, boolean atomic) {
  private static final Pattern HOLE = Pattern.compile("(?<!\\\\x)\\{(\\d|[tc]|\\*[^}]*)}");
  private static final Pattern OPENS = Pattern.compile("(?s).*(\\(|, |THEN |ELSE )");
  private static final Pattern CLOSES = Pattern.compile("(?s)(\\)|,| AS | ELSE | END| WHEN ).*");

  // A noncharacter, which stands for a brace that opens no hole.
  private static final char BRACE = '\uFFFF';

  /** Returns SQL from the catalog so that a template has no hole in it. */
  public static String escaped(String sql) {
    return sql.replace('{', BRACE);
  }

  public static Template of(String text) {
    var pieces = new ArrayList<String>();
    Matcher holes = HOLE.matcher(text);
    int from = 0;
    while (holes.find()) {
      pieces.add(text.substring(from, holes.start()).replace(BRACE, '{'));
      pieces.add(holes.group(1));
      from = holes.end();
    }
    pieces.add(text.substring(from).replace(BRACE, '{'));
    return new Template(List.copyOf(pieces), isAtomic(text));
  }

  /** Returns whether the text around a hole keeps any argument together. */
  boolean encloses(int hole) {
    return OPENS.matcher(pieces.get(hole - 1)).matches()
        && CLOSES.matcher(pieces.get(hole + 1)).matches();
  }

  /** Returns how often an argument appears. */
  int repeats(int argument) {
    int count = 0;
    for (int i = 1; i < pieces.size(); i += 2) {
      char hole = pieces.get(i).charAt(0);
      if (hole == '*' || hole - '0' == argument) count++;
    }
    return count;
  }

  /** Returns whether this only passes its first argument on. */
  boolean isIdentity() {
    return pieces.equals(List.of("", "0", ""));
  }

  private static boolean isAtomic(String text) {
    if (text.startsWith("CASE ") && text.endsWith(" END")) return true;
    int open = text.indexOf('(');
    if (open < 0 || !text.substring(0, open).matches("[\\w.]*")) return false;
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      if (text.charAt(i) == '(') depth++;
      if (text.charAt(i) == ')' && --depth == 0) return i == text.length() - 1;
    }
    return false;
  }
}
