package dev.linnet;

/**
 * What happens when an association that is not loaded is touched. {@code EntitySet.load} always
 * loads. A query operator on a set that is not loaded, such as {@code count}, is a query and no
 * load: it runs in SQL in every mode.
 */
public enum DeferredLoading {
  /**
   * It loads, and so does the same association of up to 500 objects from the same result. The
   * default.
   */
  BATCHED,
  /** It alone loads. */
  SINGLE,
  /**
   * Nothing loads: a set shows only what was added, and a reference is null unless the context
   * holds its object.
   */
  OFF,
  /**
   * A load that would take a statement throws, which finds loads that a query should have included.
   */
  ERROR
}
