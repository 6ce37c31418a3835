package dev.linnet.internal.catalog;

import dev.linnet.NotifiesChanges;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.model.Embedding;
import dev.linnet.internal.model.TableModel;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Indexes;
import dev.linnet.internal.sql.TableName;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A table and the class, or the hierarchy of classes, that is mapped to it. */
public final class EntityType {

  private final TableModel model;
  private final TableName table;
  private final List<MappedColumn> columns;
  private final List<MappedColumn> key;
  private final @Nullable MappedColumn version;
  private final List<Relation> relations;
  private final List<MappedColumn> deferred;
  private final List<MappedColumn> held;
  private final boolean loadsLater;
  private final Access access;
  private final TableName place;
  private final Indexes indexes;
  private final boolean notifies;

  EntityType(
      TableModel model, TableName table, String home, List<MappedColumn> columns, Indexes indexes) {

    this.model = model;
    this.table = table;
    this.place = new TableName(home, table.name());
    this.notifies =
        NotifiesChanges.class.isAssignableFrom(model.type())
            && columns.stream().noneMatch(MappedColumn::isChangeable);
    this.columns = List.copyOf(columns);
    this.key = columns(model.type(), List.of());
    this.indexes = indexes.keyed(key.stream().map(MappedColumn::name).toList());
    this.version = columns.stream().filter(c -> c.model().version()).findFirst().orElse(null);
    this.relations = model.associations().stream().map(a -> new Relation(this, a)).toList();
    this.deferred = columns.stream().filter(c -> c.model().isDeferred()).toList();
    this.loadsLater = !relations.isEmpty() || !deferred.isEmpty();
    this.held = columns.stream().filter(c -> c.held() != null).toList();
    this.access = new Access(model, columns, width());
  }

  public Class<?> java() {
    return model.type();
  }

  public TableModel model() {
    return model;
  }

  public TableName table() {
    return table;
  }

  public Indexes indexes() {
    return indexes;
  }

  public List<MappedColumn> columns() {
    return columns;
  }

  /** Returns the primary key, which is empty for rows that can only be read. */
  public List<MappedColumn> key() {
    return key;
  }

  public @Nullable MappedColumn version() {
    return version;
  }

  public List<Relation> relations() {
    return relations;
  }

  public List<MappedColumn> deferred() {
    return deferred;
  }

  /** Returns the columns of an embedded member, in order. */
  public List<MappedColumn> parts(Embedding root) {
    return columns.stream().filter(c -> c.embedding() == root).toList();
  }

  /** Returns the columns that have a {@link Held}, in its order. */
  public List<MappedColumn> held() {
    return held;
  }

  /** Returns the length of an array of a row's values. */
  public int width() {
    return columns.size() + held.size();
  }

  /**
   * Returns the SQL for each of a row's values, given that for a column by its name and its type.
   */
  public List<Expr> values(BiFunction<String, Type, Expr> column) {
    var values = new ArrayList<Expr>(width());
    for (MappedColumn own : columns)
      values.add(own.stored().read(column.apply(own.name(), own.type())));
    for (MappedColumn own : held) {
      Stored whole = Objects.requireNonNull(own.held()).stored();
      values.add(whole.read(column.apply(own.name(), whole.type())));
    }
    return List.copyOf(values);
  }

  /** Returns whether its objects have anything that loads after they are read. */
  public boolean loadsLater() {
    return loadsLater;
  }

  /**
   * Returns whether its objects can be tracked and written: they have a key, and are no records.
   */
  public boolean isWritable() {
    return !key.isEmpty() && !java().isRecord();
  }

  public Access access() {
    return access;
  }

  /**
   * Returns whether its objects announce all their changes, which those with a list or JSON cannot.
   */
  public boolean notifies() {
    return notifies;
  }

  /** Returns its table with the schema in which that was found, as foreign keys name it. */
  public TableName place() {
    return place;
  }

  /** Returns the columns of these names, or none if one of them is not mapped. */
  public List<MappedColumn> named(List<String> names) {
    var found = new ArrayList<MappedColumn>();
    for (String name : names) {
      columns.stream()
          .filter(c -> c.name().equalsIgnoreCase(name))
          .min(
              Comparator.comparing((MappedColumn c) -> !c.name().equals(name))
                  .thenComparing(c -> c.model().readOnly()))
          .ifPresent(found::add);
    }
    return found.size() == names.size() ? found : List.of();
  }

  /**
   * Checks the values that a caller gave for the primary key, and gives numbers their members'
   * types.
   */
  public Object[] checkedKey(@Nullable Object[] given) {
    var values = new Object[key.size()];
    for (int i = 0; i < values.length && given.length == values.length; i++) {
      Class<?> type = key.get(i).type().java();
      Object value =
          key.get(i).model().type().isInstance(given[i]) ? key.get(i).toStored(given[i]) : given[i];
      boolean whole = value instanceof Integer || value instanceof Long || value instanceof Short;
      if (whole
          && value instanceof Number number
          && Classes.unbox(type).isPrimitive()
          && key.get(i).type().kind().isWhole()) {
        Object converted = Operators.convert(value, Classes.unbox(type));
        if (converted instanceof Number n && n.longValue() == number.longValue()) value = converted;
      }
      values[i] = type.isInstance(value) ? value : null;
    }
    if (values.length > 0 && !Arrays.asList(values).contains(null)) return values;
    List<String> wanted =
        key.stream()
            .map(c -> c.property().type().getSimpleName() + " " + c.property().name())
            .toList();
    throw new IllegalArgumentException(
        key.isEmpty()
            ? this + " has no primary key: use where"
            : "The key of " + this + " is " + wanted + ": pass one value of each");
  }

  /** Returns the columns of these members, or the primary key for none. */
  List<MappedColumn> columns(Class<?> of, List<String> members) {
    return model.key(of, members).stream()
        .map(wanted -> columns.stream().filter(c -> c.model() == wanted).findFirst().orElseThrow())
        .toList();
  }

  @Override
  public String toString() {
    return java().getSimpleName();
  }
}
