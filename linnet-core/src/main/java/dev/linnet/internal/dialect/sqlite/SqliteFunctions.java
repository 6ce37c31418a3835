package dev.linnet.internal.dialect.sqlite;

import dev.linnet.internal.dialect.Execution;
import dev.linnet.internal.dialect.TimeText;
import dev.linnet.internal.eval.Like;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import org.sqlite.core.Codes;

/** What SQLite lacks, done by Java's own methods. Only this class needs the driver. */
final class SqliteFunctions {
  private static final Map<Connection, Boolean> INSTALLED =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Map<String, Function<Object[], Object>> FUNCTIONS = new HashMap<>();

  // Linnet's own few.
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  static {
    FUNCTIONS.put("float", a -> (double) (float) real(a[0]));
    FUNCTIONS.put("rint", a -> Math.rint(real(a[0])));
    FUNCTIONS.put(
        "round",
        a -> decimal(a[0]).setScale(whole(a[1]), RoundingMode.valueOf(text(a[2]))).doubleValue());
    FUNCTIONS.put("remainder", a -> decimal(a[0]).remainder(decimal(a[1])).doubleValue());
    FUNCTIONS.put(
        "decimal_text", a -> decimal(a[0]).setScale(whole(a[1]), RoundingMode.HALF_UP).toString());
    FUNCTIONS.put("double_text", a -> Double.toString(real(a[0])));
    FUNCTIONS.put("float_text", a -> Float.toString((float) real(a[0])));
    FUNCTIONS.put("like", a -> Like.matches(text(a[0]), text(a[1])) ? 1 : 0);
    FUNCTIONS.put(
        "matches",
        a ->
            PATTERNS.computeIfAbsent(text(a[1]), Pattern::compile).matcher(text(a[0])).matches()
                ? 1
                : 0);
    FUNCTIONS.put("length", a -> text(a[0]).length());
    FUNCTIONS.put("substring", a -> substring(text(a[0]), whole(a[1]), whole(a[2])));
    FUNCTIONS.put("index_of", a -> text(a[0]).indexOf(text(a[1])));
    FUNCTIONS.put("last_index_of", a -> text(a[0]).lastIndexOf(text(a[1])));
    FUNCTIONS.put("repeat", a -> text(a[0]).repeat(Math.max(0, whole(a[1]))));
    FUNCTIONS.put(
        "after_each", a -> text(a[0]).replace("", text(a[1])).substring(text(a[1]).length()));
    FUNCTIONS.put("upper", a -> text(a[0]).toUpperCase(Locale.ROOT));
    FUNCTIONS.put("lower", a -> text(a[0]).toLowerCase(Locale.ROOT));
    FUNCTIONS.put("fold", a -> fold(text(a[0])));
    FUNCTIONS.put("trim", a -> text(a[0]).trim());
    FUNCTIONS.put("strip_leading", a -> text(a[0]).stripLeading());
    FUNCTIONS.put("strip_trailing", a -> text(a[0]).stripTrailing());
    FUNCTIONS.put("datetime", a -> TimeText.format(TimeText.parse(a[0])));
    FUNCTIONS.put("date", a -> TimeText.format(TimeText.parse(a[0]).toLocalDate()));
    FUNCTIONS.put("time", a -> TimeText.format(TimeText.parse(a[0]).toLocalTime()));
    FUNCTIONS.put("part", a -> TimeText.parse(a[0]).getLong(ChronoField.valueOf(text(a[1]))));
    FUNCTIONS.put("make_date", a -> LocalDate.of(whole(a[0]), whole(a[1]), whole(a[2])).toString());
    FUNCTIONS.put(
        "plus", a -> plus(text(a[0]), ((Number) a[1]).longValue(), ChronoUnit.valueOf(text(a[2]))));
  }

  private SqliteFunctions() {}

  static void install(Connection connection) throws SQLException {
    SQLiteConnection physical = connection.unwrap(SQLiteConnection.class);
    if (INSTALLED.containsKey(physical)) return;
    for (var entry : FUNCTIONS.entrySet()) {
      org.sqlite.Function.create(
          physical,
          "linnet_" + entry.getKey(),
          new Adapter(entry.getValue(), true),
          org.sqlite.Function.FLAG_DETERMINISTIC);
    }
    for (boolean asText : List.of(false, true))
      org.sqlite.Function.create(
          physical,
          asText ? "linnet_text_end" : "linnet_end",
          new Adapter(a -> SqliteDates.end(a[0], a[1], whole(a[2]), asText), false),
          org.sqlite.Function.FLAG_DETERMINISTIC);
    INSTALLED.put(physical, true);
  }

  /** Interrupts what runs on a connection once this time has passed, until the result is closed. */
  static Execution.Limit interruptAfter(Connection connection, int seconds) throws SQLException {
    SQLiteConnection physical = connection.unwrap(SQLiteConnection.class);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    org.sqlite.ProgressHandler.setHandler(
        physical,
        10_000,
        new org.sqlite.ProgressHandler() {
          @Override
          protected int progress() {
            return System.nanoTime() - deadline > 0 ? 1 : 0;
          }
        });
    return () -> org.sqlite.ProgressHandler.clearHandler(physical);
  }

  /**
   * Positions out of range are cut to fit, as in the other databases: a row that a filter drops may
   * still be computed.
   */
  private static String substring(String text, int start, int length) {
    int from = Math.max(0, Math.min(start, text.length()));
    return text.substring(from, from + Math.max(0, Math.min(length, text.length() - from)));
  }

  private static String fold(String text) {
    var folded = new StringBuilder();
    text.codePoints()
        .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return folded.toString();
  }

  private static String plus(String value, long amount, ChronoUnit unit) {
    LocalDateTime sum = TimeText.parse(value).plus(amount, unit);
    return TimeText.format(value.contains(":") ? sum : sum.toLocalDate());
  }

  private static BigDecimal decimal(Object value) {
    BigDecimal exact = SqliteCodec.decimal(value);
    return value instanceof Double ? exact.round(SqliteCodec.SURE_DIGITS) : exact;
  }

  private static double real(Object value) {
    return value instanceof Number n ? n.doubleValue() : Double.parseDouble(text(value));
  }

  private static int whole(Object value) {
    return ((Number) value).intValue();
  }

  private static String text(Object value) {
    return value.toString();
  }

  /** Calls a function. A strict one yields null for a null argument. */
  private static final class Adapter extends org.sqlite.Function {
    private final Function<Object[], @Nullable Object> function;
    private final boolean strict;

    Adapter(Function<Object[], @Nullable Object> function, boolean strict) {
      this.strict = strict;
      this.function = function;
    }

    @Override
    protected void xFunc() throws SQLException {
      var arguments = new Object[args()];
      for (int i = 0; i < arguments.length; i++) {
        int type = value_type(i);
        if (type == Codes.SQLITE_NULL && strict) return;
        if (type == Codes.SQLITE_NULL) continue;
        if (type == Codes.SQLITE_INTEGER) arguments[i] = value_long(i);
        else if (type == Codes.SQLITE_FLOAT) arguments[i] = value_double(i);
        else arguments[i] = value_text(i);
      }
      Object value = function.apply(arguments);
      if (value == null) result();
      else if (value instanceof Double d) result(d);
      else if (value instanceof Number n) result(n.longValue());
      else result((String) value);
    }
  }
}
