package dev.linnet.internal.bind.value;

import dev.linnet.expression.Call;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.function.Times;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Expr;
import java.lang.reflect.Executable;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A captured OffsetDateTime has a calendar of its own, where one from a column is in UTC. What is
 * computed from it is kept as its wall-clock time beside its offset.
 */
public final class Offsets {
  private static final Call AT_OFFSET =
      Call.of(
          new Parameter("time", OffsetDateTime.class),
          "withOffsetSameLocal",
          new Parameter("offset", ZoneOffset.class));
  private static final Set<String> BY_INSTANT =
      Set.of("isBefore", "isAfter", "isEqual", "toInstant");

  private Offsets() {}

  /** Returns whether a term is a wall-clock time that is given its offset in Java. */
  public static boolean isAtOffset(Term term) {
    return term instanceof Term.Client client && client.node() == AT_OFFSET;
  }

  static boolean isAtOffset(Binder b, Term local, Class<?> type) {
    return type == OffsetDateTime.class
        && b.trace()
            .test(local, time -> !((OffsetDateTime) time).getOffset().equals(ZoneOffset.UTC));
  }

  static Expr utc(Binder b, Term.Client time) {
    return shifted(b, time.operands().get(0), time.operands().get(1), -1);
  }

  /** Translates a function of the calendar, in the offset of its first moment if that has one. */
  public static Term call(
      Binder b, Executable callee, List<Term> operands, Function<List<Term>, Term> translate) {
    Class<?> owner = callee.getDeclaringClass();
    int first = owner == ChronoUnit.class ? 1 : 0;
    if ((owner != OffsetDateTime.class && owner != ChronoUnit.class)
        || BY_INSTANT.contains(callee.getName())
        || b.env().inJava()) return translate.apply(operands);
    Term moment = operands.get(first);
    var clocks = new ArrayList<>(operands);
    Term offset;
    if (isAtOffset(moment)) {
      clocks.set(first, moment.parts().get(0));
      offset = moment.parts().get(1);
    } else if (moment.isLocal() && isAtOffset(b, moment, Scalars.classOfLocal(b, moment))) {
      clocks.set(
          first,
          b.trace()
              .derive(
                  moment,
                  OffsetDateTime.class,
                  time -> ((OffsetDateTime) time).withOffsetSameLocal(ZoneOffset.UTC)));
      offset =
          b.trace().derive(moment, ZoneOffset.class, time -> ((OffsetDateTime) time).getOffset());
    } else {
      return translate.apply(operands);
    }
    for (int i = first + 1; i < operands.size(); i++) {
      Term other = operands.get(i);
      if (other.type() != OffsetDateTime.class) continue;
      // Java has it, and so Java does the rest.
      if (other instanceof Term.Client && !isAtOffset(other)) return translate.apply(operands);
      clocks.set(i, new Shape.Value(shifted(b, other, offset, 1)));
    }
    Term result = translate.apply(clocks);
    return result.type() == OffsetDateTime.class
        ? b.java(AT_OFFSET, List.of(result, offset), "a time at an offset")
        : result;
  }

  private static Expr shifted(Binder b, Term time, Term offset, int sign) {
    Term seconds =
        b.trace()
            .derive(
                offset, long.class, zone -> (long) sign * ((ZoneOffset) zone).getTotalSeconds());
    return Times.plus(Scalars.sql(b, time), Scalars.sql(b, seconds), ChronoUnit.SECONDS);
  }
}
