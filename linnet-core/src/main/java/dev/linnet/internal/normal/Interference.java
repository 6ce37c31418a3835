package dev.linnet.internal.normal;

import dev.linnet.expression.Member;
import dev.linnet.internal.bytecode.Footprint;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value that is read once, or by the database, while a call that is made for each row
 * changes it.
 */
final class Interference {
  // Fields, and the ways to captured objects.
  private final List<Object> reads = new ArrayList<>(0);
  private final Set<Object> writes = new HashSet<>(0);

  int mark() {
    return reads.size();
  }

  void undoTo(int mark) {
    reads.subList(mark, reads.size()).clear();
  }

  void read(Field field) {
    reads.add(field);
  }

  void read(Footprint does, List<Term> operands) {
    reads.addAll(does.reads());
    reads.addAll(ways(operands));
  }

  void write(Footprint does, List<Term> operands) {
    writes.addAll(does.writes());
    if (does.traits().contains(Footprint.Trait.CHANGES)) writes.addAll(ways(operands));
  }

  boolean exists() {
    return !writes.isEmpty() && reads.stream().anyMatch(writes::contains);
  }

  private static List<Object> ways(List<Term> operands) {
    return operands.stream()
        .filter(operand -> !Terms.isValue(operand.type()))
        .map(Interference::way)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns what is equal for two reads of one captured variable, or of one field of that. */
  private static @Nullable Object way(Term term) {
    if (term instanceof Term.Slot slot) return slot.index();
    if (!(term instanceof Term.Local local) || !(local.node() instanceof Member member))
      return null;
    return Arrays.asList(
        member.field(), local.operands().isEmpty() ? null : way(local.operands().get(0)));
  }
}
