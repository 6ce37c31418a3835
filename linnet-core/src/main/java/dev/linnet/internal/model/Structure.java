package dev.linnet.internal.model;

import dev.linnet.MappingException;
import dev.linnet.Selector;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import dev.linnet.mapping.JsonFormat;
import java.time.DateTimeException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is inside a value that holds others. Such a value can be changed in place. */
public sealed interface Structure {
  /** Returns whether one's stored form is also the other's. */
  boolean isLike(@Nullable Structure other);

  /**
   * A List or a Set of values of a stored type: a native array, or else a JSON array of Linnet's
   * own.
   *
   * @param converter how an item becomes a value of that type, if it is none
   * @param contains the test of an array for an item, if the database has one
   */
  record Items(boolean array, Type item, @Nullable Converter converter, @Nullable Op contains)
      implements Structure {
    @Override
    public boolean isLike(@Nullable Structure other) {
      return other instanceof Items that
          && array == that.array
          && item.java() == that.item.java()
          && item.kind() == that.item.kind();
    }
  }

  /** JSON, or a part of it. */
  record Json(JsonFormat format, java.lang.reflect.Type type, String label) implements Structure {
    @Override
    public boolean isLike(@Nullable Structure other) {
      return other instanceof Json that && type.equals(that.type);
    }

    /** Returns the converter for this type, whose failures name the column. */
    public Converter converter() {
      return new Converter(
          Classes.raw(type),
          String.class,
          naming("write", label, value -> format.write(value, type)),
          naming("read", label, json -> format.read((String) json, type)),
          this);
    }

    public Json part(java.lang.reflect.Type inner) {
      return new Json(format, inner, label);
    }

    /** Returns whether two texts differ at most in the order of keys. */
    public boolean same(String one, String other) {
      return one.equals(other)
          || Objects.equals(format.read(one, Object.class), format.read(other, Object.class));
    }
  }

  /** Returns a conversion that says where it failed. */
  static Selector<Object, @Nullable Object> naming(
      String verb, String label, Function<Object, @Nullable Object> conversion) {
    return value -> {
      try {
        return conversion.apply(value);
      } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
        throw new MappingException(
            "Cannot "
                + verb
                + " "
                + label
                + ": "
                + e.getMessage()
                + ". Mend the value, or map it to another type.",
            e);
      }
    };
  }
}
