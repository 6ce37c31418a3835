package dev.linnet.test.write.random;

import dev.linnet.Deferred;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.lang.reflect.Field;
import java.util.stream.Stream;

/**
 * What the drawn entity classes have in common. Their keys and associations are reached by name.
 */
public abstract class Base {
  @Entity(table = "note")
  public static class Note {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String owner;
    @Column int written;
  }

  @Entity(table = "zone")
  public static class Zone {
    @Column(primaryKey = true)
    int id;
  }

  @Column String name;
  @Column int n;
  @Column String code;
  @Column int flag;
  @Column final Deferred<String> body = new Deferred<>();

  @Association(thisKey = "name", otherKey = "owner")
  final EntitySet<Note> notes = new EntitySet<>();

  private Runnable listener;

  /** Serves the classes that announce their changes. */
  public void beforeChange(Runnable listener) {
    this.listener = listener;
  }

  void set(String member, Object value) {
    if (listener != null) listener.run();
    try {
      field(member).set(this, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(member, e);
    }
  }

  Object get(String member) {
    try {
      return field(member).get(this);
    } catch (IllegalAccessException e) {
      throw new LinkageError(member, e);
    }
  }

  @SuppressWarnings("unchecked")
  EntityRef<Base> ref(String member) {
    return (EntityRef<Base>) get(member);
  }

  @SuppressWarnings("unchecked")
  EntitySet<Base> all(String member) {
    return (EntitySet<Base>) get(member);
  }

  private Field field(String member) {
    return Stream.of(getClass(), Base.class)
        .flatMap(c -> Stream.of(c.getDeclaredFields()))
        .filter(f -> f.getName().equals(member))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return name;
  }
}
