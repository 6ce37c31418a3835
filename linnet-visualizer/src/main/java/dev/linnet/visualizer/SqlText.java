package dev.linnet.visualizer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lays SQL out, puts values into it, and refuses what is not one reading statement. It never
 * changes what is inside quotes.
 */
final class SqlText {
  private static final Pattern PREAMBLE = Pattern.compile("/\\*M!.*?\\*/ ");
  private static final Pattern CLAUSE =
      Pattern.compile(
          "FROM|WHERE|GROUP|HAVING|ORDER|LIMIT|OFFSET|UNION|INTERSECT|EXCEPT|SELECT|LEFT|CROSS|OUTER|JOIN");
  // Transact-SQL needs no semicolon before another statement, and H2 has no read-only transaction.
  private static final Pattern WRITES =
      Pattern.compile(
          "INSERT|UPDATE|DELETE|MERGE|INTO|CREATE|ALTER|DROP|GRANT|REVOKE|DENY|EXEC|EXECUTE|CALL|COMMIT|ROLLBACK|BEGIN|DECLARE|USE|KILL|SHUTDOWN|BACKUP|RESTORE|DBCC|RECONFIGURE|ENABLE|DISABLE|WRITETEXT|UPDATETEXT|NEXTVAL|SETVAL");
  // Functions whose effects a rollback does not undo, or that reach beyond the database.
  private static final Pattern EFFECTS =
      Pattern.compile(
          "NEXTVAL|SETVAL|CSV\\w+|FILE_\\w+|LOAD_\\w+|LINK_SCHEMA|\\w+_SESSION|SET|SET_CONFIG|PG_(?!TYPEOF|GET_|SLEEP|SIZE_)\\w+|LO_\\w+|DBLINK\\w*|\\w+_TO_XML\\w*|TS_\\w+|OPEN(ROWSET|QUERY|DATASOURCE)|GET_LOCK");

  private final Pattern tokens;
  private final boolean backslashes;

  SqlText(String dialect) {
    backslashes = dialect.startsWith("M");
    String quoted =
        backslashes
            ? "'(?:[^'\\\\]++|\\\\.|'')*+'|\"(?:[^\"\\\\]++|\\\\.|\"\")*+\""
            : "'(?:[^']++|'')*+'|\"(?:[^\"]++|\"\")*+\"";
    String names =
        dialect.equals("SQL Server")
            ? "|\\[(?:[^\\]]|]])*+]"
            : dialect.equals("SQLite")
                ? "|\\[[^\\]]*]|`[^`]*`"
                : dialect.equals("PostgreSQL") ? "" : "|`[^`]*`";
    tokens =
        Pattern.compile(
            quoted
                + names
                + "|--[^\\r\\n]*|/\\*.*?\\*/|\\d+(?:\\.\\d*)?(?:[eE][+-]?\\d+)?|[\\p{L}_][\\p{L}\\d_]*|\\s+|.",
            Pattern.DOTALL);
  }

  /** Returns what MariaDB needs ahead of a statement, if anything. */
  static String preamble(String sql) {
    Matcher found = PREAMBLE.matcher(sql);
    return found.lookingAt() ? found.group() : "";
  }

  /** Starts a line at each clause, and indents subqueries. */
  String formatted(String sql) {
    var out = new StringBuilder();
    // For each open parenthesis, how far its select is indented, or -1 if it holds none.
    var open = new ArrayDeque<Integer>(List.of(0));
    List<String> all = split(sql);
    String last = "";
    int indent = 0;
    for (int i = 0; i < all.size(); i++) {
      String token = all.get(i);
      String next = i + 1 < all.size() ? all.get(i + 1) : "";
      int select = token.equals(")") && open.size() > 1 ? open.pop() : open.element();
      boolean clause =
          CLAUSE.matcher(token).matches()
              && !next.equals("(")
              && !last.matches("LEFT|CROSS|OUTER|DISTINCT");
      boolean continued =
          token.equals("AND")
              || (last.equals(",")
                  && !token.isBlank()
                  && out.length() - out.lastIndexOf("\n") + token.length() > 64);
      if (select >= 0 && i > 0 && (clause || continued || token.equals(")"))) {
        while (out.charAt(out.length() - 1) == ' ') out.setLength(out.length() - 1);
        indent = Math.max(0, select + (continued ? 1 : clause ? 0 : -1));
        out.append('\n').append("  ".repeat(indent));
      }
      out.append(token);
      if (token.equals("(")) open.push(next.equals("SELECT") ? indent + 1 : -1);
      if (!token.isBlank()) last = token;
    }
    return out.toString();
  }

  String inlined(String sql, List<String> literals) {
    Iterator<String> next = literals.iterator();
    return split(sql).stream()
        .map(token -> token.equals("?") && next.hasNext() ? next.next() : token)
        .collect(joining());
  }

  /**
   * Returns a statement without its comments, which some databases run.
   *
   * @param edited whether a user wrote it, so that it must be checked
   * @throws IllegalArgumentException if it may be more than one statement that reads
   */
  String reading(String sql, boolean edited) {
    String plain =
        split(sql).stream()
            .map(token -> token.startsWith("--") || token.startsWith("/*") ? " " : token)
            .collect(joining())
            .strip()
            .replaceFirst(";$", "");
    if (!edited) return plain;
    List<String> words =
        split(plain).stream()
            .filter(token -> !token.isBlank())
            .map(token -> token.toUpperCase(Locale.ROOT))
            .toList();
    if (words.isEmpty() || !words.get(0).matches("SELECT|WITH|VALUES|\\("))
      throw refusal("It must start with SELECT or WITH.");
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String next = i + 1 < words.size() ? words.get(i + 1) : "";
      boolean call = next.equals("(");
      // These start text that a database would read differently from here.
      boolean lexical =
          word.matches("[;$\\\\{'\"`]")
              || (word.equals("#") && backslashes)
              || (word.equals("E") && next.startsWith("'"))
              || (word.equals("U") && next.equals("&"))
              || (word + next).matches("/[/*]");
      boolean writes =
          WRITES.matcher(word).matches()
              || (word.equals("TRUNCATE") && !call)
              || (word.equals("NEXT") && next.equals("VALUE"))
              || (word.equals("SET") && !words.get(i - 1).equals("CHARACTER"));
      if (lexical
          || writes
          || (call && EFFECTS.matcher(word.replaceAll("[\"`\\[\\]]", "")).matches()))
        throw refusal("Take out the " + word + ".");
    }
    return plain;
  }

  private static IllegalArgumentException refusal(String wayOut) {
    return new IllegalArgumentException(
        "The visualizer runs one statement that only reads. " + wayOut);
  }

  private List<String> split(String sql) {
    return tokens.matcher(sql).results().map(java.util.regex.MatchResult::group).toList();
  }
}
