package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Select;

/** The passes, in order. */
public final class Passes {
  private Passes() {}

  /**
   * Prepares a select for printing.
   *
   * @param ownRows whether the statement writes or locks the rows of its sources, which must then
   *     stay in its own FROM
   */
  public static Select run(Select bound, Target target, boolean ownRows) {
    boolean lateral = target.hasLateral();
    Select select = checked(Lower.run(bound), true);
    select = checked(NameShared.run(select, target, ownRows), true);
    select = checked(KeepGuards.run(select), true);
    select = checked(Collate.run(select, target), true);
    if (!lateral) select = checked(Decorrelate.run(select, target), false);
    String range = target.rangeColumn();
    if (range != null) select = checked(CutRanges.run(select, range), lateral);
    select = checked(Merge.run(select), lateral);
    if (!target.aggregatesAnyValue()) select = checked(HoistAggregated.run(select), true);
    select = checked(NullSemantics.run(select), lateral);
    return checked(BareColumns.run(select), lateral);
  }

  private static Select checked(Select select, boolean lateral) {
    assert Verify.run(select, lateral);
    return select;
  }
}
