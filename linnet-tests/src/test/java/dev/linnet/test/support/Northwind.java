package dev.linnet.test.support;

import dev.linnet.EntityRef;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/** Reads the real Northwind from the folder that LINNET_TEST_DATA names, as linked objects. */
public final class Northwind {
  private Northwind() {}

  public static Optional<Path> testData() {
    return Optional.ofNullable(System.getenv("LINNET_TEST_DATA"))
        .filter(s -> !s.isEmpty())
        .map(Path::of);
  }

  public static List<Object> read(Path data) {
    var rows = new ArrayList<Object>();
    try {
      for (Class<?> type : Shop.ENTITIES) read(data, type, rows);
      link(rows);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return rows;
  }

  private static void read(Path data, Class<?> type, List<Object> rows)
      throws IOException, ReflectiveOperationException {
    Path file =
        data.resolve("northwind")
            .resolve(type.getAnnotation(Entity.class).table().replace(" ", "") + ".csv");
    var format =
        CSVFormat.RFC4180
            .builder()
            .setHeader()
            .setSkipHeaderRecord(true)
            .setNullString("")
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .get();
    try (var parser = format.parse(Files.newBufferedReader(file))) {
      List<Field> fields = Rows.columns(type);
      for (CSVRecord record : parser) {
        Object row = type.getConstructor().newInstance();
        for (int i = 0; i < fields.size(); i++)
          fields.get(i).set(row, parse(record.get(i), fields.get(i).getType()));
        rows.add(row);
      }
    }
  }

  private static Object parse(String text, Class<?> type) {
    if (text == null) return null;
    return switch (type.getSimpleName()) {
      case "int", "Integer" -> Integer.valueOf(text);
      case "short", "Short" -> Short.valueOf(text);
      case "float" -> Float.valueOf(text);
      case "boolean" -> text.equals("1");
      case "BigDecimal" -> new BigDecimal(text).setScale(4);
      case "LocalDateTime" -> LocalDateTime.parse(text.replace(' ', 'T'));
      default -> text.stripTrailing();
    };
  }

  @SuppressWarnings("unchecked")
  private static void link(List<Object> rows) throws ReflectiveOperationException {
    var byKey = new HashMap<List<Object>, Object>();
    for (Object row : rows)
      byKey.put(List.of(row.getClass(), Rows.get(Rows.columns(row.getClass()).get(0), row)), row);
    for (Object row : rows) {
      for (Field field : row.getClass().getFields()) {
        if (field.getType() != EntityRef.class) continue;
        Object key =
            row.getClass().getField(field.getAnnotation(Association.class).thisKey()[0]).get(row);
        Object parentType =
            ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0];
        if (key != null)
          ((EntityRef<Object>) field.get(row)).set(byKey.get(List.of(parentType, key)));
      }
    }
  }
}
