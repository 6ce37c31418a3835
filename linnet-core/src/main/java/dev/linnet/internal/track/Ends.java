package dev.linnet.internal.track;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.model.Holders;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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
    return IntStream.range(0, type.relations().size())
        .mapToObj(i -> used(type, entity, i))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Makes all ends of an entity that was just read load from its home. */
  public static void defer(EntityType type, Object entity, Home home) {
    for (int i = 0; i < type.relations().size(); i++) {
      Object member = type.relations().get(i).end(entity, i);
      if (member != null) ACCESS.reset(member, entity, home);
    }
    moveDeferred(type, entity, home);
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

  /** Returns where an entity came from, as far as its associations can tell. */
  public static @Nullable Home home(EntityType type, Object entity) {
    Object member = null;
    for (int i = 0; member == null && i < type.relations().size(); i++)
      member = type.access().end(entity, i);
    Object state = member == null ? null : ACCESS.state(member);
    return state instanceof End end ? end.home() : (Home) state;
  }

  /** Returns which of its owner's associations an end is. */
  public static int indexOf(EntityType type, End end) {
    return IntStream.range(0, type.relations().size())
        .filter(i -> used(type, end.owner(), i) == end)
        .findFirst()
        .orElseThrow();
  }
}
