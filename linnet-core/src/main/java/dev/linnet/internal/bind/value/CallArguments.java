package dev.linnet.internal.bind.value;

import dev.linnet.TranslationException;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.function.Arguments;
import dev.linnet.internal.normal.Site;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Hands a call's operands to its translation. */
public record CallArguments(Binder b, Executable callee, List<Term> operands) implements Arguments {
  @Override
  public int size() {
    return operands.size();
  }

  @Override
  public Expr sql(int index) {
    return Scalars.sql(b, operands.get(index));
  }

  @Override
  public boolean isLocal(int index) {
    return operands.get(index).isLocal();
  }

  @Override
  public Expr derived(int index, UnaryOperator<Object> step) {
    return Scalars.sql(b, b.trace().derive(operands.get(index), Object.class, step));
  }

  @Override
  public boolean test(int index, Predicate<Object> test) {
    return b.trace().test(operands.get(index), test);
  }

  @Override
  public <T> T choice(int index, Class<T> type) {
    if (!isLocal(index) || !test(index, type::isInstance))
      throw refuse("a " + type.getSimpleName() + " that is null or depends on the row");
    return type.cast(Objects.requireNonNull(b.trace().valueOf(operands.get(index))));
  }

  @Override
  public Expr compare(Fn test) {
    return Comparing.compare(b, test, operands.get(0), operands.get(1));
  }

  @Override
  public Expr text(int index) {
    return Scalars.text(b, operands.get(index));
  }

  @Override
  public TranslationException refuse(String reason) {
    return b.refuse(Classes.describe(callee) + " with " + reason, Site.WAY_OUT);
  }
}
