package dev.linnet.internal.function;

import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods that translate to SQL: the user's first, then the standard ones. */
public final class Functions {
  /** The SQL for one method. */
  @FunctionalInterface
  public interface Translation {
    Expr apply(Arguments arguments);
  }

  /** Built on first use, as many queries call no function. */
  private static final class Standard {
    static final Map<String, Translation> TABLE = new TreeMap<>();

    static {
      TextFunctions.addTo(TABLE);
      MathFunctions.addTo(TABLE);
      DecimalFunctions.addTo(TABLE);
      TimeFunctions.addTo(TABLE);
      DurationFunctions.addTo(TABLE);
    }
  }

  private final Map<Method, String> users;

  /** Takes the user's own translations, as templates. */
  public Functions(Map<Method, String> users) {
    this.users = Map.copyOf(users);
  }

  /** Rejects a user's template that could not work. */
  public static void check(Method method, String template) {
    int operands = method.getParameterCount() + (Modifier.isStatic(method.getModifiers()) ? 0 : 1);
    if (Kind.of(method.getReturnType()) == null)
      throw new IllegalArgumentException(
          Classes.describe(method) + " must return one of the stored types to have SQL");
    Matcher holes = Pattern.compile("\\{(\\d+)}").matcher(template);
    while (holes.find()) {
      if (holes.group(1).length() > 1 || Integer.parseInt(holes.group(1)) >= operands) {
        throw new IllegalArgumentException(
            "The SQL of "
                + Classes.describe(method)
                + " uses "
                + holes.group()
                + ", but it has "
                + operands
                + " operands");
      }
    }
  }

  public @Nullable Translation find(Executable method) {
    String template = users.get(method);
    if (template != null)
      return arguments -> apply(template, ((Method) method).getReturnType(), arguments);
    return Place.isUsers(method.getDeclaringClass())
        ? null
        : Standard.TABLE.get(Classes.describe(method));
  }

  /** Returns the standard methods, each as {@code String.substring(int, int)}. */
  public static Set<String> standard() {
    return Collections.unmodifiableSet(Standard.TABLE.keySet());
  }

  private static Expr apply(String template, Class<?> result, Arguments arguments) {
    List<Expr> values =
        IntStream.range(0, arguments.size()).mapToObj(i -> Calc.unpad(arguments.sql(i))).toList();
    Type type = Type.of(result).nullable(true);
    Expr call =
        new Expr.Apply(
            new Op.Text(template.matches("\\w+\\([^()]*\\)") ? template : "(" + template + ")"),
            values,
            type.kind() == Kind.TEXT ? type.collation("") : type.raw(type.kind().isNumber()));
    return result == boolean.class ? Logic.isTrue(call) : call;
  }
}
