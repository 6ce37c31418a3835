package dev.linnet.internal.model;

import dev.linnet.MappingException;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.NameMatch;
import dev.linnet.internal.sql.TableName;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads mappings from a file in LINQ to SQL's external mapping format. A type goes by its Java
 * name, or else by the last part of its name, so a file from a .NET project works as it is.
 */
public final class XmlMappings implements Mappings {
  private static final Pattern NAME_PART = Pattern.compile("\\[((?:[^\\]]|]])*)]|([^.]+)");

  private final Element database;

  public XmlMappings(Element database) {
    if (!database.name().equals("Database"))
      throw new MappingException(
          database.place()
              + ": this is no mapping file, as it starts with "
              + database.name()
              + " and not Database.",
          null);
    var faults = new ArrayList<String>();
    database.allow("Name Provider Table Function", faults);
    if (!faults.isEmpty()) throw new MappingException(String.join(".\n", faults) + ".", null);
    this.database = database;
  }

  @Override
  public @Nullable TableModel find(Class<?> wanted, List<String> faults) {
    for (Class<?> type = wanted;
        type != null && type != Object.class;
        type = type.getSuperclass()) {
      Element table = table(type);
      if (table == null) continue;
      table.allow("Name Member Type", faults);
      TableModel model =
          new XmlTable(type, faults)
              .read(
                  table.all("Type").get(0),
                  name(
                      database,
                      table.text("Name").isEmpty() ? type.getSimpleName() : table.text("Name")));
      return type == wanted || model.classes().stream().anyMatch(wanted::isAssignableFrom)
          ? model
          : null;
    }
    return null;
  }

  @Override
  public @Nullable RoutineModel routine(Method method) {
    if (!Holders.isContext(method.getDeclaringClass())) return null;
    for (Element function : database.all("Function")) {
      if (NameMatch.matches(method.getName(), List.of(function.text("Method"))).isEmpty()) continue;
      TableName name =
          name(
              database, function.text("Name").isEmpty() ? method.getName() : function.text("Name"));
      return new RoutineModel(method, name.schema(), name.name());
    }
    return null;
  }

  @Override
  public String wayToMap() {
    return "add a Table with a Type of that name to " + database.place().replaceFirst(":\\d+$", "");
  }

  private @Nullable Element table(Class<?> type) {
    Element bySimpleName = null;
    for (Element table : database.all("Table")) {
      String name =
          table.all("Type").stream()
              .findFirst()
              .map(root -> root.text("Name").replace('$', '.'))
              .orElse("");
      if (name.equals(type.getName().replace('$', '.'))) return table;
      // Java's packages are in lower case; a name with one is meant as it is.
      boolean foreign = !name.contains(".") || Character.isUpperCase(name.charAt(0));
      if (bySimpleName == null
          && foreign
          && name.substring(name.lastIndexOf('.') + 1).equals(type.getSimpleName())
          && !Classes.isJdk(type)) bySimpleName = table;
    }
    return bySimpleName;
  }

  /**
   * Reads a name such as {@code [dbo].[Order Details]}. The default schema of the file's database
   * stands for any database's.
   */
  public static TableName name(Element database, String name) {
    List<String> parts =
        NAME_PART.matcher(name).results().map(part -> unbracketed(part.group())).toList();
    if (parts.size() < 2) return new TableName(null, parts.isEmpty() ? name : parts.get(0));
    String schema = parts.get(parts.size() - 2);
    String provider = database.text("Provider").toLowerCase(Locale.ROOT);
    boolean usual =
        provider.matches(".*(mysql|mariadb).*")
            ? schema.equalsIgnoreCase(database.text("Name"))
            : schema.equalsIgnoreCase("dbo") && !provider.matches("postgresql|h2");
    return new TableName(usual ? null : schema, parts.get(parts.size() - 1));
  }

  public static String unbracketed(String name) {
    return name.startsWith("[") && name.endsWith("]")
        ? name.substring(1, name.length() - 1).replace("]]", "]")
        : name;
  }
}
