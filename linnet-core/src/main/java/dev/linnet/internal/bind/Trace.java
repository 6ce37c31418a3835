package dev.linnet.internal.bind;

import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the binder computed and looked at, in order. An execution for which each look has the same
 * outcome would be bound to the same plan.
 */
public final class Trace {
  /** A look at a value. It may add values, such as those that a lambda captured. */
  @FunctionalInterface
  public interface Probe {
    /** Returns an outcome that can be compared and holds no user's data. */
    public Object look(@Nullable Object value, Values values);
  }

  /** A step. */
  public sealed interface Step {}

  /** Adds a value. */
  public record Compute(Eval code) implements Step {}

  /** Looks at a value. */
  public record Look(int slot, Probe probe, Object outcome) implements Step {}

  private static final Probe CLASS =
      (value, values) -> value == null ? Void.class : value.getClass();
  private static final Probe VALUE = (value, values) -> value == null ? Void.class : value;

  private final List<Step> steps = new ArrayList<>();
  private final Values earlier;
  private final @Nullable Guesses guesses;
  private final Values values = new Values();
  private final Map<Shape, Shape> forced = new IdentityHashMap<>();
  private final Map<Integer, Class<?>> classes = new HashMap<>();

  /**
   * Starts a trace.
   *
   * @param earlier what a failed look-up has computed already, which is not computed twice; its
   *     first value is the query
   */
  public Trace(Values earlier) {
    this(earlier, null);
  }

  /**
   * Starts a trace that runs none of the program's code, if it has guesses to take in its place.
   */
  public Trace(Values earlier, @Nullable Guesses guesses) {
    this.guesses = guesses;
    this.earlier = earlier;
    values.add(earlier.get(0));
  }

  public List<Step> steps() {
    return steps;
  }

  public Values values() {
    return values;
  }

  public Shape.Slot compute(Class<?> type, Eval code) {
    steps.add(new Compute(code));
    return new Shape.Slot(
        values.add(
            values.size() < earlier.size() ? earlier.get(values.size()) : code.run(values.array())),
        type);
  }

  /** Returns a slot that is filled while the query runs. */
  public int reserve() {
    return compute(Object.class, in -> null).index();
  }

  /** Computes a value from a local one; null gives null. */
  public Shape.Slot derive(Shape local, Class<?> type, Function<Object, @Nullable Object> step) {
    Eval source = code(local);
    return compute(
        type,
        in -> {
          Object value = source.run(in);
          return value == null ? null : step.apply(value);
        });
  }

  /** Makes a local shape a constant or a slot, computing each part of it once. */
  public Shape force(Shape local) {
    if (!(local instanceof Shape.Java java)) return local;
    Shape slot = forced.get(java);
    if (slot == null) {
      List<Eval> operands = java.operands().stream().map(this::code).toList();
      slot =
          compute(
              java.type(),
              guesses == null
                  ? evaluation(java, operands)
                  : in ->
                      guesses.value(
                          java.node(),
                          operands.stream().map(operand -> operand.run(in)).toList(),
                          () -> evaluation(java, operands).run(in)));
      forced.put(java, slot);
    }
    return slot;
  }

  private static Eval evaluation(Shape.Java java, List<Eval> operands) {
    return Interpreter.orNull(Interpreter.node(java.node(), operands));
  }

  /** Notes that what follows needs the program's own values. */
  public void needsValues() {
    if (guesses != null) throw new Guesses.Undecided();
  }

  private @Nullable Object known(int slot) {
    if (values.get(slot) instanceof Guesses.Unknown) needsValues();
    return values.get(slot);
  }

  /** Returns code that reads a local shape from the execution's values. */
  public Eval code(Shape local) {
    Shape ready = force(local);
    if (ready instanceof Shape.Fixed fixed) return in -> fixed.value();
    int index = ((Shape.Slot) ready).index();
    return in -> in[index];
  }

  public int slot(Shape local) {
    return (force(local) instanceof Shape.Slot slot ? slot : compute(local.type(), code(local)))
        .index();
  }

  public Object look(Shape local, Probe probe) {
    if (local instanceof Shape.Fixed fixed) return probe.look(fixed.value(), values);
    int slot = slot(local);
    Object outcome = probe.look(known(slot), values);
    steps.add(new Look(slot, probe, outcome));
    return outcome;
  }

  /** Returns the class of a local value, or null if it is null. */
  public @Nullable Class<?> classOf(Shape local) {
    if (guesses != null
        && values.get(slot(local)) instanceof Guesses.Unknown unknown
        && Place.isUsers(unknown.type())
        && !Modifier.isAbstract(unknown.type().getModifiers())) return unknown.type();
    Object type =
        local instanceof Shape.Fixed
            ? look(local, CLASS)
            : classes.computeIfAbsent(slot(local), slot -> (Class<?>) look(local, CLASS));
    return type == Void.class ? null : (Class<?>) type;
  }

  /** Returns a local value itself, which makes a plan for each value. */
  public @Nullable Object valueOf(Shape local) {
    Object value = look(local, VALUE);
    return value == Void.class ? null : value;
  }

  /** Tests a local value; false for null. */
  public boolean test(Shape local, Predicate<Object> test) {
    return (Boolean) look(local, (value, all) -> value != null && test.test(value));
  }

  public boolean isTrue(Shape local) {
    return test(local, Operators::isTrue);
  }

  /**
   * Looks at the outline of a query or a function, and returns its tree with slots for its values.
   */
  Expression open(Shape local, Map<Parameter, Shape> scope) {
    int slot = slot(local);
    var outline = new Outline(values, scope);
    Expression tree = outline.open(known(slot));
    steps.add(new Look(slot, Outline::of, outline.key()));
    return tree;
  }
}
