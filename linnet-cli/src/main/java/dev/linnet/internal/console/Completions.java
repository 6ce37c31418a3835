package dev.linnet.internal.console;

import dev.linnet.OrderedQuery;
import dev.linnet.Query;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The methods that can follow a dot. A lambda's parameter is taken to be an element of the table or
 * the set that was last named.
 */
record Completions(Class<?> context) {
  private static final Pattern CHAIN =
      Pattern.compile("(?:(?<![\\w.)])(\\w+)|\\))((?:\\.\\w+\\(\\))*)\\.\\w*$");
  private static final Pattern CALL = Pattern.compile("\\.(\\w+)\\(\\)");

  /** Returns what can complete the last word of a line, with its brackets. */
  List<String> after(String line) {
    Matcher chain = CHAIN.matcher(line);
    if (!chain.find()) return List.of("db");
    Class<?> type =
        chain.group(1) == null
            ? OrderedQuery.class
            : chain.group(1).equals("db")
                ? context
                : element(line.substring(0, chain.start()), chain.group(1));
    for (Matcher call = CALL.matcher(chain.group(2)); call.find(); )
      type = method(type, call.group(1)).<Class<?>>map(Method::getReturnType).orElse(Query.class);
    return Stream.of(type.getMethods())
        .filter(
            m ->
                !Modifier.isStatic(m.getModifiers())
                    && (m.getDeclaringClass() != Object.class || m.getName().equals("equals"))
                    && !m.getName().equals("beforeChange"))
        .map(m -> m.getName() + (m.getParameterCount() == 0 ? "()" : "("))
        .distinct()
        .sorted()
        .toList();
  }

  private Class<?> element(String before, String parameter) {
    Matcher declared = Pattern.compile("(?s)(.*)\\b" + parameter + "\\s*->").matcher(before);
    Class<?> element = Object.class;
    for (Matcher call = CALL.matcher(declared.lookingAt() ? declared.group(1) : before);
        call.find(); ) {
      Class<?> known = element;
      element =
          method(context, call.group(1))
              .or(() -> method(known, call.group(1)))
              .filter(m -> Query.class.isAssignableFrom(m.getReturnType()))
              .<Class<?>>map(m -> Classes.argument(m.getGenericReturnType()))
              .filter(type -> type != Object.class)
              .orElse(known);
    }
    return element;
  }

  private static Optional<Method> method(Class<?> type, String name) {
    return Stream.of(type.getMethods())
        .filter(m -> m.getName().equals(name) && m.getParameterCount() == 0)
        .findFirst();
  }
}
