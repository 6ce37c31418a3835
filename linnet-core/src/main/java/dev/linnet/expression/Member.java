package dev.linnet.expression;

import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** A read of a field. The target is null if the field is static. */
public record Member(@Nullable Expression target, Field field) implements Expression {
  /** Checks that the target fits the field. */
  public Member {
    Trees.checkTarget(target, field);
  }

  /**
   * Reads the field of this name, of any visibility, that the target's type declares or inherits.
   */
  public static Member of(Expression target, String name) {
    Field field = Classes.field(target.type(), name);
    if (field == null) {
      throw new IllegalArgumentException(target.type().getName() + " has no field named " + name);
    }
    return new Member(target, field);
  }

  @Override
  public Class<?> type() {
    return field.getType();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.member(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
