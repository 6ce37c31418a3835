package dev.linnet.internal.model;

/** A program's {@link dev.linnet.EntityWriter}, bound to its context. */
public interface RowWriter {
  void insert(Object entity, Runnable standard);

  void update(Object entity, Object original, Runnable standard);

  void delete(Object entity, Runnable standard);
}
