package dev.linnet.internal.generator.catalog;

import dev.linnet.Dialect;
import dev.linnet.internal.dialect.known.Dialects;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.generator.dbml.Enums;
import dev.linnet.internal.generator.names.Labels;
import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.generator.names.Types;
import dev.linnet.internal.model.Element;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses the Type that DBML gives a column or a parameter, and gathers the enums among them. */
final class ColumnTypes {
  private static final String TEXT = "System.String";

  /**
   * Where a type is used.
   *
   * @param place the column or the parameter, for messages
   * @param source what identifies an enum that is declared in place
   * @param name the class for such an enum
   */
  record Use(String place, String source, String name) {}

  private final Found found;
  private final Namer typeNames;
  private final Consumer<String> warn;
  private final Map<String, Element> enums = new TreeMap<>();

  ColumnTypes(Found found, Namer typeNames, Consumer<String> warn) {
    this.found = found;
    this.typeNames = typeNames;
    this.warn = warn;
  }

  Collection<Element> enums() {
    return enums.values();
  }

  /**
   * Returns whether the first edition left this type out when it was released. What has such a type
   * is named after all else, so that it takes no name that a program already uses.
   */
  boolean isLate(String type) {
    return found.edition() == Edition.FIRST && listed(type) == null && !isText(type);
  }

  /** Returns the enum or the list for a type, or else as {@link #plain}. */
  @Nullable String rich(Use use, String type) {
    if (found.edition() == Edition.FIRST) return plain(use.place(), type);
    String item = Types.item(base(type));
    String rich = item == null ? enumOf(use, type) : listOf(use, base(item));
    return rich != null ? rich : plain(use.place(), type);
  }

  /** Returns the type of a single value, or null if nothing can hold it. */
  @Nullable String plain(String place, String type) {
    boolean released = found.edition() == Edition.FIRST && !isLate(type);
    String base = released ? type : base(type);
    String known = released ? listed(type) : known(base, !base.equals(type));
    if (known != null) return known;
    // A Duration holds no interval of years or months, and text is what a dialect falls back on.
    String handled =
        released || (isText(base) && base.startsWith("interval")) ? null : handled(base);
    if (handled != null && !(handled.equals(TEXT) && isText(base))) return handled;
    warn.accept(
        place
            + " is of the type "
            + (type.isEmpty() ? "(none)" : type)
            + ", which Linnet does not know, so it is "
            + (isText(base) ? "mapped as text." : "left out."));
    return isText(base) ? TEXT : null;
  }

  /**
   * Returns what a domain is made of, through any number of them; or a type without the comment in
   * which MariaDB says how it is stored.
   */
  String base(String type) {
    Found.Type own = found.types().get(type);
    if (own != null && !own.base().isEmpty()) return base(own.base());
    return type.replaceFirst("\\s*/\\*[^*']*\\*/$", "");
  }

  private @Nullable String listOf(Use use, String item) {
    // No list holds these, and one such member would make its whole class unusable.
    if (Types.item(item) != null || item.matches("(?i)jsonb?|xml|money|interval.*")) return null;
    String type = enumOf(use, item);
    if (type == null) type = known(item, true);
    return type == null ? null : type + "[]";
  }

  private @Nullable String enumOf(Use use, String type) {
    String base = base(type);
    Found.Type own = found.types().get(base);
    if (own == null && !base.matches("(?is)enum\\(.*\\)")) return null;
    List<String> labels = own != null ? own.labels() : Labels.parse(base);
    // MariaDB's catalog escapes some characters, and XML cannot hold others.
    if (labels.stream().anyMatch(label -> label.matches("(?s).*[\\p{Cntrl}\\\\].*"))) {
      warn.accept(
          use.place()
              + " has a label with a control character or a backslash, so it is mapped as text.");
      return TEXT;
    }
    String name = own != null ? Names.type(own.name()) : use.name();
    return enums
        .computeIfAbsent(
            own != null ? base : use.source(),
            source ->
                Enums.note(typeNames.take(name, name + "Enum"), source, labels, Extractor.PLACE))
        .text("Name");
  }

  /**
   * As {@link #listed}, and with any labels.
   *
   * @param hidden whether the DbType will not show that this is a date or a time of day
   */
  private @Nullable String known(String type, boolean hidden) {
    if (Types.item(type) != null) return null;
    if (found.types().containsKey(type)) return TEXT;
    if (hidden && type.equalsIgnoreCase("date")) return "System.DateOnly";
    if (hidden && Types.unsized(Types.bare(type)).matches("time( without.*)?"))
      return "System.TimeOnly";
    return listed(Types.unlabelled(type));
  }

  private @Nullable String listed(String type) {
    String name = Types.bare(type);
    Dialect dialect = found.dialect();
    if ((dialect == Dialect.MARIADB || dialect == Dialect.MYSQL) && name.startsWith("float"))
      return "System.Single";
    boolean foreign =
        (dialect == Dialect.H2 && name.startsWith("json"))
            || (dialect == Dialect.POSTGRESQL && name.startsWith("bit"));
    return foreign ? null : Types.dotNet(name);
  }

  /** Asks the dialect, so that a new column type needs no change here. */
  private @Nullable String handled(String type) {
    Class<?> java = Dialects.of(found.dialect()).schemas().javaType(type);
    return java == null ? null : Types.dotNet(java);
  }

  private boolean isText(String type) {
    return found.dialect() == Dialect.SQLITE
        || (found.dialect() == Dialect.POSTGRESQL
            && !Types.bare(type).matches("bit(\\(.*)?|time\\b.*"));
  }
}
