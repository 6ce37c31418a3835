package dev.linnet.internal.generator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.linnet.LinnetException;
import dev.linnet.internal.generator.names.Types;
import dev.linnet.internal.sql.TableName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The classes that the user gave with --type, for .NET types, columns and the database's types. */
final class UserTypes {
  private final Map<String, TypeName> types = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  UserTypes(Map<String, String> given) {
    given.forEach((name, java) -> types.put(name, parse(java.strip())));
  }

  List<String> unused() {
    return types.keySet().stream().filter(name -> !used.contains(name)).toList();
  }

  /** Finds a .NET type by its full or its last name. */
  @Nullable TypeName ofDotNet(String dotNet) {
    String name = Types.plain(dotNet);
    return use(
        Stream.of(name, name.substring(name.lastIndexOf('.') + 1)).filter(types::containsKey));
  }

  /** Finds a column, with or without its schema. DBML does not name the default one. */
  @Nullable TypeName ofColumn(TableName table, String column) {
    Stream<String> schemas =
        table.schema() == null
            ? Stream.of("public.", "dbo.", "")
            : Stream.of(table.schema() + ".", "");
    return use(schemas.flatMap(schema -> like(schema + table.name() + "." + column)));
  }

  /** Finds a database's type, with or without its size and its schema. */
  @Nullable TypeName ofDatabase(String dbType) {
    String name = Types.bare(Types.unlabelled(dbType)).replace("\"", "");
    return use(
        Stream.of(name, Types.unsized(name), name.substring(name.lastIndexOf('.') + 1))
            .flatMap(this::like));
  }

  /** An underscore may stand for a blank, which a name in a pom cannot have. */
  private Stream<String> like(String name) {
    return types.keySet().stream()
        .filter(given -> given.replace(' ', '_').equalsIgnoreCase(name.replace(' ', '_')))
        .sorted(Comparator.comparing(given -> !given.equals(name)));
  }

  private @Nullable TypeName use(Stream<String> names) {
    String name = names.findFirst().orElse(null);
    if (name == null) return null;
    used.add(name);
    return types.get(name);
  }

  private static TypeName parse(String text) {
    int open = text.indexOf('<');
    if (open < 0 || !text.endsWith(">")) return className(text);
    var arguments = new ArrayList<TypeName>();
    int depth = 0;
    for (int start = open + 1, i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i == text.length() - 1 || (c == ',' && depth == 0)) {
        arguments.add(parse(text.substring(start, i).strip()));
        start = i + 1;
      }
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    return ParameterizedTypeName.get(
        className(text.substring(0, open)), arguments.toArray(TypeName[]::new));
  }

  private static ClassName className(String name) {
    if (name.matches("[A-Z]\\w*") && Object.class.getResource(name + ".class") != null)
      return ClassName.get("java.lang", name);
    if (!SourceVersion.isName(name) || !name.matches("(\\p{Ll}[^.]*\\.)+\\p{Lu}.*"))
      throw new LinnetException(name + " is no full name of a class, such as com.example.Status.");
    return ClassName.bestGuess(name);
  }
}
