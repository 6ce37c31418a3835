package dev.linnet.internal.generator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.sql.TableName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The classes to write.
 *
 * @param entities all of them, each before its subclasses
 */
public record Model(
    Element database,
    ClassName context,
    TypeName contextBase,
    @Nullable TypeName entityBase,
    List<Entity> entities,
    List<Table> tables,
    List<Routine> routines,
    List<Entity> results,
    List<EnumClass> enums,
    boolean annotated) {
  /** A table, the method that returns it, and the routines that write it. */
  public record Table(
      Element xml, TableName name, String method, Entity root, List<Writer> writers) {}

  /** A stored routine, its method, and its result sets. */
  public record Routine(
      Element xml,
      TableName name,
      String method,
      List<Member> parameters,
      TypeName returns,
      List<Entity> results) {}

  /**
   * A routine that inserts, updates or deletes.
   *
   * @param arguments one for each of its parameters
   * @param returned the member that takes its result
   */
  public record Writer(
      String verb, Routine routine, List<Argument> arguments, @Nullable Member returned) {}

  /** A member that is passed to a routine. */
  public record Argument(Member member, boolean original) {}
}
