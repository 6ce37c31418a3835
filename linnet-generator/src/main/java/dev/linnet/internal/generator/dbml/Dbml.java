package dev.linnet.internal.generator.dbml;

import static java.util.stream.Collectors.joining;

import dev.linnet.MappingException;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.model.XmlMappings;
import dev.linnet.internal.model.XmlReader;
import dev.linnet.internal.sql.TableName;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a DBML file, and knows the defaults of its attributes. */
public final class Dbml {
  public static final String NAMESPACE = "http://schemas.microsoft.com/linqtosql/dbml/2007";

  private static final String TYPE =
      "IdRef Id Name InheritanceCode IsInheritanceDefault AccessModifier Modifier Column Association Type";
  private static final String TABLE_FUNCTION = "FunctionId AccessModifier Argument Return";
  // The attributes and children that each element may have.
  private static final Map<String, String> PARTS =
      Map.ofEntries(
          Map.entry(
              "Database",
              "Name EntityNamespace ContextNamespace Class AccessModifier Modifier BaseType Provider ExternalMapping Serialization EntityBase Connection Table Function"),
          Map.entry(
              "Table",
              "Name Member AccessModifier Modifier Type InsertFunction UpdateFunction DeleteFunction"),
          Map.entry("Type", TYPE),
          Map.entry("ElementType", TYPE),
          Map.entry(
              "Column",
              "Name Member Storage AccessModifier Modifier Type DbType IsReadOnly IsPrimaryKey IsDbGenerated CanBeNull UpdateCheck IsDiscriminator Expression IsVersion IsDelayLoaded AutoSync"),
          Map.entry(
              "Association",
              "Name Member Storage AccessModifier Modifier Type ThisKey OtherKey IsForeignKey Cardinality DeleteRule DeleteOnNull"),
          Map.entry(
              "Function",
              "Name Id Method AccessModifier Modifier HasMultipleResults IsComposable Parameter Return ElementType"),
          Map.entry("Parameter", "Name Parameter Type DbType Direction"),
          Map.entry("Return", "Type DbType Member"),
          Map.entry("InsertFunction", TABLE_FUNCTION),
          Map.entry("UpdateFunction", TABLE_FUNCTION),
          Map.entry("DeleteFunction", TABLE_FUNCTION),
          Map.entry("Argument", "Parameter Member Version"));
  private static final Map<String, String> CHOICES =
      Map.of(
          "AccessModifier",
          "Public|Internal|Protected|ProtectedInternal|Private",
          "Modifier",
          "Sealed|Abstract|Virtual|Override|New|NewVirtual",
          "UpdateCheck",
          "Always|Never|WhenChanged",
          "AutoSync",
          "Default|Never|OnInsert|OnUpdate|Always",
          "Cardinality",
          "One|Many",
          "Direction",
          "In|Out|InOut",
          "Version",
          "Current|Original",
          "Serialization",
          "None|Unidirectional",
          "DeleteRule",
          "CASCADE|SET NULL|SET DEFAULT|NO ACTION|RESTRICT");

  private Dbml() {}

  /** Reads a file, and checks each element by itself. What it does not know is a warning. */
  public static Element read(Path file, @Nullable Charset encoding, Consumer<String> warn) {
    Element root;
    try (InputStream in = Files.newInputStream(file)) {
      root = XmlReader.read(in, file.toString(), encoding, warn);
    } catch (IOException e) {
      throw new MappingException(
          file
              + (e instanceof NoSuchFileException
                  ? " does not exist."
                  : " cannot be read: " + e.getMessage() + "."),
          e);
    }
    if (!root.name().equals("Database"))
      throw new MappingException(
          root.place()
              + ": this is no DBML file of LINQ to SQL's, as it starts with "
              + root.name()
              + " and not Database.",
          null);
    var faults = new ArrayList<String>();
    var unknown = new ArrayList<String>();
    check(root, faults, unknown);
    unknown.forEach(part -> warn.accept(part + ". It is passed over."));
    fail(faults);
    return root;
  }

  /** Throws the first of these faults, if there are any. */
  public static void fail(List<String> faults) {
    if (faults.isEmpty()) return;
    throw new MappingException(
        faults.stream()
            .limit(20)
            .collect(
                joining(
                    ".\n",
                    "",
                    faults.size() > 20
                        ? ".\nThere are " + (faults.size() - 20) + " more faults."
                        : ".")),
        null);
  }

  public static boolean is(Element e, String flag) {
    return e.text(flag).matches("(?i)true|1");
  }

  /** Returns whether an attribute has a value, in any letter case. */
  public static boolean is(Element e, String attribute, String value) {
    return e.text(attribute).equalsIgnoreCase(value);
  }

  /** Returns the first of these attributes that is there, without brackets. */
  public static String either(Element e, String attribute, String otherwise) {
    return XmlMappings.unbracketed(e.text(e.text(attribute).isEmpty() ? otherwise : attribute));
  }

  public static String column(Element column) {
    return either(column, "Name", "Member");
  }

  public static String member(Element column) {
    return either(column, "Member", "Name");
  }

  /** Finds what a key names: a member, or else a column, whose member may have been renamed. */
  public static @Nullable Element keyed(List<Element> columns, String name) {
    return Stream.<Predicate<Element>>of(
            c -> member(c).equals(name),
            c -> column(c).equals(name),
            c -> member(c).equalsIgnoreCase(name))
        .flatMap(test -> columns.stream().filter(test))
        .findFirst()
        .orElse(null);
  }

  public static boolean isPlain(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*");
  }

  public static String bracketed(String name) {
    return isPlain(name) ? name : "[" + name.replace("]", "]]") + "]";
  }

  public static String bracketed(TableName table) {
    return (table.schema() == null ? "" : bracketed(table.schema()) + ".")
        + bracketed(table.name());
  }

  private static void check(Element e, List<String> faults, List<String> unknown) {
    String parts = PARTS.get(e.name());
    if (parts == null) return;
    e.allow(parts, unknown);
    e.attributes()
        .forEach(
            (name, value) -> {
              if (name.matches("(Is|Has|Can).*|DeleteOnNull")) e.flag(name, false, faults);
              String choices = CHOICES.get(name);
              if (choices != null
                  && !value.isEmpty()
                  && !value.replace('_', ' ').matches("(?i)" + choices))
                faults.add(
                    e.place()
                        + ": "
                        + name
                        + " is "
                        + value
                        + "; write one of "
                        + choices.replace("|", ", "));
            });
    e.children().forEach(child -> check(child, faults, unknown));
  }
}
