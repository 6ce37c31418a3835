package dev.linnet.internal.function;

import dev.linnet.internal.eval.Like;
import dev.linnet.internal.function.Functions.Translation;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** String, Character, the {@code Sql} class, and conversions from and to text. */
final class TextFunctions {
  // Their rules for case differ from everyone else's.
  private static final Set<String> SPECIAL_LANGUAGES = Set.of("tr", "az", "lt");

  private TextFunctions() {}

  static void addTo(Map<String, Translation> table) {
    table.put("String.length()", a -> length(a.sql(0)));
    table.put("String.isEmpty()", a -> isEmpty(a.sql(0)));
    table.put("String.isBlank()", a -> isEmpty(Calc.call(Fn.STRIP_LEADING, a.sql(0))));
    table.put(
        "String.charAt(int)",
        a -> Calc.call(Fn.SUBSTRING, Type.of(char.class), a.sql(0), a.sql(1), Calc.of(1)));
    table.put("String.substring(int)", a -> Calc.call(Fn.TAIL, a.sql(0), a.sql(1)));
    table.put(
        "String.substring(int, int)",
        a -> Calc.call(Fn.SUBSTRING, a.sql(0), a.sql(1), Calc.subtract(a.sql(2), a.sql(1))));
    table.put("String.contains(CharSequence)", a -> match(Fn.CONTAINS, a, "%", "%"));
    table.put("String.startsWith(String)", a -> match(Fn.STARTS_WITH, a, "", "%"));
    table.put("String.endsWith(String)", a -> match(Fn.ENDS_WITH, a, "%", ""));
    for (String part : List.of("String", "int")) {
      table.put("String.indexOf(" + part + ")", a -> find(Fn.INDEX_OF, a.sql(0), part(a)));
      table.put("String.indexOf(" + part + ", int)", a -> indexFrom(a.sql(0), part(a), a.sql(2)));
      table.put("String.lastIndexOf(" + part + ")", a -> find(Fn.LAST_INDEX_OF, a.sql(0), part(a)));
      table.put(
          "String.lastIndexOf(" + part + ", int)", a -> lastIndexFrom(a.sql(0), part(a), a.sql(2)));
    }
    table.put("String.replace(CharSequence, CharSequence)", TextFunctions::replace);
    table.put(
        "String.replace(char, char)", a -> Calc.call(Fn.REPLACE, a.sql(0), a.text(1), a.text(2)));
    table.put("String.trim()", a -> Calc.call(Fn.TRIM, a.sql(0)));
    table.put(
        "String.strip()", a -> Calc.call(Fn.STRIP_TRAILING, Calc.call(Fn.STRIP_LEADING, a.sql(0))));
    table.put("String.stripLeading()", a -> Calc.call(Fn.STRIP_LEADING, a.sql(0)));
    table.put("String.stripTrailing()", a -> Calc.call(Fn.STRIP_TRAILING, a.sql(0)));
    for (String locale : List.of("()", "(Locale)")) {
      table.put("String.toUpperCase" + locale, a -> changeCase(Fn.UPPER, a));
      table.put("String.toLowerCase" + locale, a -> changeCase(Fn.LOWER, a));
    }
    table.put(
        "String.equalsIgnoreCase(String)",
        a -> Logic.test(Fn.EQUAL, Calc.call(Fn.FOLD, a.sql(0)), Calc.call(Fn.FOLD, a.sql(1))));
    table.put("String.concat(String)", a -> Texts.join(List.of(a.sql(0), a.sql(1))));
    table.put("String.repeat(int)", a -> Calc.call(Fn.REPEAT, a.sql(0), a.sql(1)));
    addSql(table);
    addConversions(table);
  }

  private static void addSql(Map<String, Translation> table) {
    table.put(
        "Sql.like(String, String)",
        a -> {
          Expr pattern =
              a.isLocal(1)
                  ? a.derived(1, p -> Like.ofWildcards((String) p))
                  : replace(a.sql(1), "!", "!!");
          boolean plain = a.isLocal(1) && a.test(1, p -> ((String) p).indexOf('_') < 0);
          return Logic.test(
              plain ? Fn.LIKE : Fn.LIKE_EACH,
              Calc.unpad(Comparisons.collated(a.sql(0), pattern)),
              pattern);
        });
    for (String fill : List.of(")", ", char)")) {
      table.put("Sql.padLeft(String, int" + fill, a -> Texts.join(List.of(padding(a), a.sql(0))));
      table.put("Sql.padRight(String, int" + fill, a -> Texts.join(List.of(a.sql(0), padding(a))));
    }
    table.put(
        "Sql.insert(String, int, String)",
        a ->
            Texts.join(
                List.of(
                    head(a.sql(0), a.sql(1)), a.sql(2), Calc.call(Fn.TAIL, a.sql(0), a.sql(1)))));
    table.put(
        "Sql.remove(String, int, int)",
        a ->
            Texts.join(
                List.of(
                    head(a.sql(0), a.sql(1)),
                    Calc.call(Fn.TAIL, a.sql(0), Calc.add(a.sql(1), a.sql(2))))));
  }

  private static void addConversions(Map<String, Translation> table) {
    for (Class<?> type :
        List.of(
            int.class,
            long.class,
            short.class,
            byte.class,
            double.class,
            float.class,
            boolean.class,
            char.class)) {
      String box = Classes.box(type).getSimpleName();
      table.put(box + ".toString(" + type + ")", a -> a.text(0));
      if (type != short.class && type != byte.class)
        table.put("String.valueOf(" + type + ")", a -> a.text(0));
      if (type == char.class) continue;
      table.put(box + ".valueOf(String)", a -> Parsing.parse(a.sql(0), type));
      table.put(
          box + ".parse" + (type == int.class ? "Int" : box) + "(String)",
          a -> Parsing.parse(a.sql(0), type));
    }
    table.put("String.valueOf(Object)", a -> Texts.orNull(a.text(0)));
    table.put("Objects.toString(Object)", a -> Texts.orNull(a.text(0)));
    table.put("Objects.toString(Object, String)", a -> Calc.coalesce(a.text(0), a.sql(1)));
    table.put("Enum.name()", a -> Comparisons.name(a.sql(0)));
    table.put("Enum.ordinal()", a -> Comparisons.ordinal(a.sql(0)));
  }

  private static Expr length(Expr text) {
    return Calc.call(Fn.LENGTH, Type.INT, text);
  }

  private static Expr isEmpty(Expr text) {
    return Logic.test(Fn.EQUAL, Calc.call(Fn.SIZE, Type.INT, text), Calc.of(0));
  }

  private static Expr head(Expr text, Expr length) {
    return Calc.call(Fn.SUBSTRING, text, Calc.of(0), length);
  }

  private static Expr match(Fn test, Arguments a, String before, String after) {
    Expr part = a.isLocal(1) ? a.derived(1, Object::toString) : Calc.unpad(a.sql(1));
    Expr pattern;
    if (a.isLocal(1)) {
      // A finished pattern lets the database use an index for a prefix.
      pattern = a.derived(1, text -> before + Like.escape(text.toString()) + after);
    } else {
      Expr escaped = replace(replace(replace(part, "!", "!!"), "%", "!%"), "_", "!_");
      pattern =
          Texts.join(
              Stream.of(Calc.of(before), escaped, Calc.of(after))
                  .filter(p -> !p.equals(Calc.of("")))
                  .toList());
    }
    return Logic.test(test, Calc.unpad(Comparisons.collated(a.sql(0), part)), part, pattern);
  }

  private static Expr part(Arguments a) {
    Expr part = a.sql(1);
    if (part.type().kind() == Kind.TEXT) return part;
    return a.isLocal(1)
        ? a.derived(1, code -> Character.toString((Integer) code))
        : Calc.call(Fn.CHAR_OF, Type.TEXT, part);
  }

  private static Expr find(Fn function, Expr text, Expr part) {
    return Calc.call(function, Type.INT, Comparisons.collated(text, part), part);
  }

  private static Expr indexFrom(Expr text, Expr part, Expr from) {
    Expr start =
        MathFunctions.extreme(
            Fn.LEAST, MathFunctions.extreme(Fn.GREATEST, from, Calc.of(0)), length(text));
    Expr found = find(Fn.INDEX_OF, Calc.call(Fn.TAIL, text, start), part);
    return Calc.when(Logic.test(Fn.LESS, found, Calc.of(0)), Calc.of(-1), Calc.add(found, start));
  }

  private static Expr lastIndexFrom(Expr text, Expr part, Expr from) {
    Expr end = Calc.add(MathFunctions.extreme(Fn.LEAST, from, length(text)), length(part));
    return Calc.when(
        Logic.test(Fn.LESS, from, Calc.of(0)),
        Calc.unlessNull(Calc.of(-1), text),
        find(Fn.LAST_INDEX_OF, head(text, end), part));
  }

  /**
   * Java puts the replacement between all characters for an empty target, where SQL does nothing.
   */
  private static Expr replace(Arguments a) {
    Expr text = a.sql(0);
    if (a.isLocal(1) && !a.test(1, target -> target.toString().isEmpty()))
      return Calc.call(Fn.REPLACE, text, a.sql(1), a.sql(2));
    Expr between = Texts.join(List.of(a.sql(2), Calc.call(Fn.AFTER_EACH, text, a.sql(2))));
    return a.isLocal(1)
        ? between
        : Calc.when(isEmpty(a.sql(1)), between, Calc.call(Fn.REPLACE, text, a.sql(1), a.sql(2)));
  }

  private static Expr replace(Expr text, String from, String to) {
    return Calc.call(Fn.REPLACE, text, Calc.of(from), Calc.of(to));
  }

  private static Expr changeCase(Fn change, Arguments a) {
    if (a.size() > 1 && SPECIAL_LANGUAGES.contains(a.choice(1, Locale.class).getLanguage()))
      throw a.refuse("the rules of that language");
    return Calc.call(change, a.sql(0));
  }

  private static Expr padding(Arguments a) {
    Expr missing =
        MathFunctions.extreme(Fn.GREATEST, Calc.subtract(a.sql(1), length(a.sql(0))), Calc.of(0));
    return Calc.call(Fn.REPEAT, a.size() > 2 ? a.text(2) : Calc.of(" "), missing);
  }
}
