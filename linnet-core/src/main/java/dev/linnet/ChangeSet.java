package dev.linnet;

import java.util.List;

/** The objects that a submit would write. */
public record ChangeSet(List<Object> inserts, List<Object> updates, List<Object> deletes) {
  /** Returns whether a submit would write nothing. */
  public boolean isEmpty() {
    return inserts.isEmpty() && updates.isEmpty() && deletes.isEmpty();
  }
}
