package dev.linnet;

import dev.linnet.internal.model.RowWriter;
import dev.linnet.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the writers of a class: those of its interfaces and superclasses first, its own last. */
final class WriterOrder {
  private record InContext(EntityWriter<Object> writer, DataContext context) implements RowWriter {
    @Override
    public void insert(Object entity, Runnable standard) {
      writer.insert(context, entity, standard);
    }

    @Override
    public void update(Object entity, Object original, Runnable standard) {
      writer.update(context, entity, original, standard);
    }

    @Override
    public void delete(Object entity, Runnable standard) {
      writer.delete(context, entity, standard);
    }
  }

  private WriterOrder() {}

  @SuppressWarnings("unchecked")
  static List<RowWriter> of(
      Class<?> type, DataContext context, Map<Class<?>, EntityWriter<?>> shared) {
    var types = new LinkedHashSet<Class<?>>();
    gather(type, types);
    var writers = new ArrayList<EntityWriter<Object>>();
    // A context that answers for a whole family of classes would else run its writer for each.
    var seen = new HashSet<Class<?>>();
    for (Class<?> each : types) {
      EntityWriter<?> own = Classes.isJdk(each) ? null : context.writer(each);
      EntityWriter<?> writer = own != null ? own : shared.get(each);
      if (writer != null && (own == null || seen.add(own.getClass())) && !writers.contains(writer))
        writers.add((EntityWriter<Object>) writer);
    }
    return writers.stream().<RowWriter>map(writer -> new InContext(writer, context)).toList();
  }

  private static void gather(Class<?> type, Set<Class<?>> types) {
    if (type.getSuperclass() != null) gather(type.getSuperclass(), types);
    for (Class<?> face : type.getInterfaces()) gather(face, types);
    types.add(type);
  }
}
