package dev.linnet.test.support;

import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.lang.reflect.Field;
import java.sql.PreparedStatement;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Reads and stores entities by plain reflection and JDBC, so that test data owes nothing to Linnet.
 */
public final class Rows {
  private Rows() {}

  public static List<Field> columns(Class<?> type) {
    var fields =
        new ArrayList<Field>(
            type.getSuperclass() == null ? List.of() : columns(type.getSuperclass()));
    Stream.of(type.getDeclaredFields())
        .filter(f -> f.isAnnotationPresent(Column.class))
        .forEach(fields::add);
    fields.forEach(f -> f.setAccessible(true));
    return fields;
  }

  public static Object get(Field field, Object row) {
    try {
      field.setAccessible(true);
      return field.get(row);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Inserts rows into a table whose columns are in the order of the fields. */
  public static void insert(Scratch scratch, Class<?> type, List<?> rows) {
    List<Field> fields = columns(type);
    String table = "[" + type.getAnnotation(Entity.class).table() + "]";
    scratch.use(
        connection -> {
          connection.setAutoCommit(false);
          try (PreparedStatement insert =
              connection.prepareStatement(
                  scratch.quoted(
                      "INSERT INTO "
                          + table
                          + " VALUES (?"
                          + ", ?".repeat(fields.size() - 1)
                          + ")"))) {
            for (Object row : rows) {
              for (int i = 0; i < fields.size(); i++)
                insert.setObject(i + 1, stored(scratch.server, get(fields.get(i), row)));
              insert.addBatch();
            }
            insert.executeBatch();
          }
          connection.commit();
          return null;
        });
    if (scratch.server == Server.H2 && fields.get(0).getAnnotation(Column.class).generated()) {
      String key =
          scratch
              .rows(
                  "SELECT column_name FROM information_schema.columns WHERE ordinal_position = 1 AND table_name = '"
                      + type.getAnnotation(Entity.class).table()
                      + "'")
              .get(0);
      scratch.execute(
          "ALTER TABLE "
              + table
              + " ALTER ["
              + key
              + "] RESTART WITH (SELECT MAX(["
              + key
              + "]) + 1 FROM "
              + table
              + ")");
    }
    if (scratch.server == Server.POSTGRES
        && fields.get(0).getAnnotation(Column.class).generated()) {
      String key =
          scratch
              .rows(
                  "SELECT attname FROM pg_attribute WHERE attrelid = '"
                      + table
                      + "'::regclass AND attnum = 1")
              .get(0);
      scratch.rows(
          "SELECT setval(pg_get_serial_sequence('"
              + table
              + "', '"
              + key
              + "'), MAX(["
              + key
              + "])) FROM "
              + table);
    }
  }

  private static Object stored(Server server, Object value) {
    if (value instanceof Enum<?> || value instanceof Character) return value.toString();
    if (value instanceof Duration d) return d.toNanos();
    if (value instanceof Instant i)
      return server == Server.H2 || server == Server.POSTGRES
          ? i.atOffset(ZoneOffset.UTC)
          : LocalDateTime.ofInstant(i, ZoneOffset.UTC).toString();
    if (server == Server.MARIADB && value instanceof Float f) return f.doubleValue();
    boolean text = value instanceof Temporal || value instanceof UUID;
    return text && (server == Server.SQLITE || server == Server.MARIADB) ? value.toString() : value;
  }
}
