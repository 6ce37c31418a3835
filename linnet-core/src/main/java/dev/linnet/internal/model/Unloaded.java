package dev.linnet.internal.model;

/** Stands for the value of a deferred column that has not been read. */
public enum Unloaded {
  VALUE
}
