package dev.linnet.test.support;

import dev.linnet.Condition;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.Selector;
import dev.linnet.sample.Shop;
import java.util.List;

/** Checks lambdas over {@link Specimen}s. */
public abstract class SpecimenSuite extends QuerySuite {
  @Override
  protected List<Dataset> datasets() {
    return List.of(Specimen.dataset());
  }

  protected static Query<Specimen> all(Shop db) {
    return db.table(Specimen.class).orderBy(s -> s.id);
  }

  /**
   * Compares a value for every row. The distinct forces it into SQL, where the last select could
   * have run it in Java.
   */
  protected void value(Selector<Specimen, ?> selector) {
    value(s -> true, selector);
  }

  protected void value(Condition<Specimen> defined, Selector<Specimen, ?> selector) {
    check(
        db ->
            db.table(Specimen.class)
                .where(defined)
                .select(s -> Pair.of(s.id, selector.apply(s)))
                .distinct());
  }

  /** Compares a value with what another lambda gives, where this one would throw for null. */
  protected void valueIs(Selector<Specimen, ?> selector, Selector<Specimen, ?> inMemory) {
    checkOrdered(db -> all(db).select(selector), db -> all(db).select(inMemory));
  }

  /** Compares a condition, its negation, and its use as a value. */
  protected void test(Condition<Specimen> condition) {
    test(condition, condition);
  }

  protected void test(Condition<Specimen> condition, Condition<Specimen> inMemory) {
    checkOrdered(db -> sides(db, condition), db -> sides(db, inMemory));
  }

  private static List<?> sides(Shop db, Condition<Specimen> condition) {
    return List.of(
        all(db).where(condition).select(s -> s.id),
        all(db).where(condition.negate()).select(s -> s.id),
        all(db).select(s -> condition.test(s)));
  }
}
