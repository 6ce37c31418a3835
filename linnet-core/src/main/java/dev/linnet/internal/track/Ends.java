package dev.linnet.internal.track;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Relation;
import dev.linnet.internal.model.Holders;
import dev.linnet.internal.reflect.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reaches the associations of entities. */
public final class Ends {
  /** The way into EntityRef and EntitySet. */
  public interface Access {
    /** Returns the End if there is one yet, else the Home or null. */
    @Nullable Object state(Object member);

    End end(Object member);

    /** Makes an end unused again: not loaded if it has a home. */
    void reset(Object member, Object owner, @Nullable Home home);
  }

  private static final Access ACCESS = (Access) Holders.ACCESS;

  private Ends() {}

  public static End of(Object member) {
    return ACCESS.end(member);
  }

  public static End of(EntityType type, Object entity, int relation) {
    return of(Objects.requireNonNull(type.relations().get(relation).end(entity, relation)));
  }

  /** Returns an end if it has ever been used, and so can hold objects or changes. */
  public static @Nullable End used(EntityType type, Object entity, int relation) {
    Object member = type.access().end(entity, relation);
    return member != null && ACCESS.state(member) instanceof End end ? end : null;
  }

  /** Returns the ends of an entity that have been used. */
  public static List<End> used(EntityType type, Object entity) {
    var ends = new ArrayList<End>();
    for (int i = 0; i < type.relations().size(); i++) {
      End end = used(type, entity, i);
      if (end != null) ends.add(end);
    }
    return ends;
  }

  /** Makes all ends of an entity that was just read load from its home. */
  public static void defer(EntityType type, Object entity, Home home) {
    for (int i = 0; i < type.relations().size(); i++) deferEnd(type, i, null, entity, home);
    moveDeferred(type, entity, home);
  }

  /**
   * Returns {@link #defer} for one table, with its members' getters as constants where all its
   * objects have the same.
   */
  public static MethodHandle deferring(EntityType type) {
    if (type.access().discriminator() != null || !type.deferred().isEmpty())
      return Handles.own(Ends.class, "defer").bindTo(type);
    var steps = new ArrayList<MethodHandle>();
    for (Relation relation : type.relations()) {
      MethodHandle step =
          MethodHandles.insertArguments(Handles.own(Ends.class, "deferEnd"), 0, type, steps.size());
      steps.add(
          MethodHandles.foldArguments(
              step, relation.model().property().get().asType(MethodType.genericMethodType(1))));
    }
    return Handles.sequence(steps);
  }

  private static void deferEnd(
      EntityType type, int index, @Nullable Object known, Object entity, Home home) {
    Object member = known != null ? known : type.relations().get(index).end(entity, index);
    if (member != null) ACCESS.reset(member, entity, home);
  }

  /** Gives an entity's ends another home, or none, keeping what they hold. */
  public static void move(EntityType type, Object entity, @Nullable Home home) {
    for (int i = 0; i < type.relations().size(); i++) {
      Object member = type.relations().get(i).end(entity, i);
      if (member != null && ACCESS.state(member) instanceof End end) end.move(entity, home);
      else if (member != null) ACCESS.reset(member, entity, home);
    }
    moveDeferred(type, entity, home);
  }

  private static void moveDeferred(EntityType type, Object entity, @Nullable Home home) {
    for (int i = 0; i < type.deferred().size(); i++) {
      MappedColumn column = type.deferred().get(i);
      if (column.isOf(entity)) ACCESS.reset(column.holder(entity), entity, home);
    }
  }

  /**
   * Returns where an entity came from, as far as its associations and deferred columns can tell.
   */
  public static @Nullable Home home(EntityType type, Object entity) {
    Object member = null;
    for (int i = 0; member == null && i < type.relations().size(); i++)
      member = type.access().end(entity, i);
    for (int i = 0; member == null && i < type.deferred().size(); i++) {
      MappedColumn column = type.deferred().get(i);
      if (column.isOf(entity)) member = column.property().read(entity);
    }
    Object state = member == null ? null : ACCESS.state(member);
    return state instanceof End end ? end.home() : (Home) state;
  }

  /** Returns which of its owner's associations an end is. */
  public static int indexOf(EntityType type, End end) {
    int index = 0;
    while (used(type, end.owner(), index) != end) index++;
    return index;
  }
}
