package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Select;

/** The passes, in order. */
public final class Passes {
  private Passes() {}

  /**
   * Prepares a select for printing.
   *
   * @param lateral whether the database lets a derived table refer outward
   * @param plainAggregates whether its aggregates take only plain values
   */
  public static Select run(Select bound, boolean lateral, boolean plainAggregates) {
    Select select = checked(Lower.run(bound), true);
    if (!lateral) select = checked(Decorrelate.run(select), false);
    select = checked(Merge.run(select), lateral);
    if (plainAggregates) select = checked(HoistAggregated.run(select), true);
    return checked(NullSemantics.run(select), lateral);
  }

  private static Select checked(Select select, boolean lateral) {
    assert Verify.run(select, lateral);
    return select;
  }
}
