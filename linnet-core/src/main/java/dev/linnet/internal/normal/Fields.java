package dev.linnet.internal.normal;

import dev.linnet.TranslationException;
import dev.linnet.expression.Change;
import dev.linnet.expression.Member;
import dev.linnet.expression.New;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.bytecode.Footprint;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds what was last stored in a field of an object that the query makes, by reading its
 * constructor and its setters.
 */
final class Fields {
  /** An object before its constructor has run: all its fields are zero. */
  private record Blank(Class<?> type) implements Term {}

  private final Env env;
  private final Member read;
  private final Map<Term, Term> done = new IdentityHashMap<>();

  private Fields(Env env, Member read) {
    this.env = env;
    this.read = read;
  }

  static Term read(Env env, Term.Made object, Field field) {
    var node = new Member(new Parameter("target", field.getDeclaringClass()), field);
    TranslationException refusal;
    try {
      Term value = new Fields(env, node).of(object);
      if (env.isResult() && env.activation.heap.owns(object) && checks(object))
        env.activation.note(env, object, true);
      // The call that it would stand for is the one that the constructor makes.
      if (!env.isResult()
          || !Terms.any(
              value, part -> Terms.isImpure(part) && !Terms.any(object, own -> own == part)))
        return value;
      refusal =
          env.site()
              .refuse(Classes.describe(field) + ", which is made with a side effect", Site.WAY_OUT);
    } catch (TranslationException e) {
      refusal = e;
    }
    TranslationException reason = refusal;
    return env.code(node, List.of(object), () -> reason);
  }

  /** Returns whether making an object may throw, which reading just its field would not. */
  private static boolean checks(Term.Made object) {
    boolean own =
        step(object) instanceof Executable code
            && Footprint.of(code).traits().contains(Footprint.Trait.THROWS);
    return own
        || (object.node() instanceof Change
            && object.operands().get(0) instanceof Term.Made before
            && checks(before));
  }

  /** An update makes no object, so nothing else would run what its setters check. */
  static void runSetters(Env env, Term changed) {
    if (!(changed instanceof Term.Made made) || !(made.node() instanceof Change change)) return;
    runSetters(env, made.operands().get(0));
    if (!(change.member() instanceof Method) || env.rows().assigned(change.member()) != null)
      return;
    Env inside =
        (made.when() == null ? env : env.under(made.when(), true)).continuing(Purpose.ASSIGNMENT);
    Term after = run(inside, made, made.operands());
    for (Term at = after;
        at != made.operands().get(0) && at instanceof Term.Made step;
        at = step.operands().get(0)) {
      if (step.node() instanceof Change inner && inner.member() instanceof Method)
        runSetters(
            inside,
            new Term.Made(
                inner,
                Stream.concat(Stream.of(root(step)), step.operands().stream().skip(1)).toList(),
                step.when(),
                false));
    }
  }

  private static Term root(Term changed) {
    return changed instanceof Term.Made made && made.node() instanceof Change
        ? root(made.operands().get(0))
        : changed;
  }

  private Term of(Term object) {
    if (object instanceof Blank) return new Term.Fixed(Classes.zero(read.type()), read.type());
    if (!(object instanceof Term.Made made) || made.isLocal())
      return env.node(read, List.of(object));
    Term value = done.get(made);
    if (value == null) {
      env.budget.enter();
      try {
        value = after(made);
        if (made.when() != null)
          value = env.choose(made.when(), value, of(made.operands().get(0)), read.type());
      } finally {
        env.budget.leave();
      }
      done.put(made, value);
    }
    return value;
  }

  private Term after(Term.Made object) {
    java.lang.reflect.Member step = step(object);
    var operands = new ArrayList<>(object.operands());
    if (object.node() instanceof New) operands.add(0, new Blank(object.type()));
    Predicate<Field> assigned = step instanceof Field ? step::equals : env.rows().assigned(step);
    if (assigned != null)
      return assigned.test(read.field()) ? operands.get(1) : of(operands.get(0));
    if (step.getDeclaringClass() == Object.class || step.getDeclaringClass() == Record.class)
      return of(operands.get(0));
    return of(run(env.continuing(Purpose.FIELD), object, operands));
  }

  private static java.lang.reflect.Member step(Term.Made object) {
    return object.node() instanceof Change c ? c.member() : ((New) object.node()).constructor();
  }

  /** Runs a constructor or a setter, and returns its object afterwards. */
  private static Term run(Env env, Term.Made object, List<Term> operands) {
    var step = (Executable) step(object);
    if (Classes.isJdk(step.getDeclaringClass()))
      throw env.site().refuse(Classes.describe(step) + ", which has no SQL", Site.WAY_OUT);
    Body body =
        Body.of(
            step instanceof Method m && !isSuper(m, object)
                ? Classes.dispatch(object.type(), m)
                : step);
    Heap heap = env.activation.heap;
    heap.own(operands.get(0), env.path);
    try {
      Walk.run(env.at(env.site().inside(body.start())), body, operands);
    } catch (Irregular e) {
      throw e.refusal;
    }
    return heap.latest(operands.get(0));
  }

  /** An override that calls its super method would otherwise find itself again. */
  private static boolean isSuper(Method method, Term.Made object) {
    Method override = Classes.dispatch(object.type(), method);
    return !override.equals(method) && Body.of(override).superCalls().contains(object.node());
  }
}
