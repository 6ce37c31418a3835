package dev.linnet.internal.normal;

import dev.linnet.Query;
import dev.linnet.Table;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Change;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.InstanceOf;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.Member;
import dev.linnet.expression.New;
import dev.linnet.expression.Parameter;
import dev.linnet.expression.Unary;
import dev.linnet.internal.bytecode.LambdaClass;
import dev.linnet.internal.eval.Chains;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parts a query or a function into its structure, which keys a plan, and its values, which go into
 * slots. It runs for every execution. The one walk also builds the tree for the binder, so the two
 * always number the slots alike.
 */
public final class Outline {
  private record Key(Object[] tokens, int size, int hash) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && hash == key.hash
          && Arrays.equals(tokens, 0, size, key.tokens, 0, key.size);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /**
   * Returns a class in the outcome of a look that may be unloaded before Linnet is; null if there
   * is none.
   */
  public static @Nullable Class<?> passing(@Nullable Object outcome) {
    if (outcome instanceof Key key) return passing(Arrays.asList(key.tokens()));
    if (outcome instanceof List<?> parts) {
      Class<?> youngest = null;
      for (Object part : parts) {
        Class<?> found = passing(part);
        if (found != null && (youngest == null || Classes.outlives(youngest, found)))
          youngest = found;
      }
      return youngest;
    }
    Class<?> type =
        outcome instanceof Class<?> c
            ? c
            : outcome instanceof java.lang.reflect.Member m
                ? m.getDeclaringClass()
                : outcome == null ? Void.class : outcome.getClass();
    return Classes.outlivesLinnet(type) ? null : type;
  }

  private final Values values;
  // Null on the hot path, where no tree is built.
  private final @Nullable Map<Parameter, Term> scope;
  private Object[] tokens = new Object[8];
  private int size;
  private int hash;
  private int depth;
  private List<Parameter> declared = List.of();

  Outline(Values values, @Nullable Map<Parameter, Term> scope) {
    this.values = values;
    this.scope = scope;
  }

  /** Returns the key of an expression, a query or a function, and adds its values. */
  public static Object of(@Nullable Object root, Values values) {
    var outline = new Outline(values, null);
    outline.open(root);
    return outline.key();
  }

  Object key() {
    return new Key(tokens, size, hash);
  }

  Expression open(@Nullable Object root) {
    if (root instanceof Expression e) return walk(e);
    if (root instanceof Query<?> query) return walk(query.expression());
    return walk(Lambda.of(Object.class, Objects.requireNonNull(root)));
  }

  private Expression walk(Expression e) {
    if (++depth > Limits.DEPTH) throw Limits.tooDeep();
    Expression result;
    if (e instanceof Call call && scope == null) {
      token(call.method());
      if (call.target() != null) walk(call.target());
      for (int i = 0; i < call.arguments().size(); i++) walk(call.arguments().get(i));
      result = e;
    } else if (e instanceof Constant constant) {
      result = constant(constant);
    } else if (e instanceof Lambda lambda) {
      result = lambda.isCompiled() ? compiled(lambda) : byHand(lambda);
    } else if (Chains.isChain(e)) {
      var chain = (Binary) e;
      List<Expression> operands = Chains.operands(chain);
      token(List.of(chain.operator(), operands.size()));
      operands.replaceAll(this::walk);
      result = scope == null ? e : Chains.balanced(chain.operator(), operands);
    } else {
      token(label(e));
      result = e.map(this::walk);
    }
    depth--;
    return result;
  }

  private Expression constant(Constant e) {
    if (e.value() instanceof SqlProvider.Root root) {
      token(root.type());
      token(root.database());
      return scope == null
          ? e
          : new Constant(new SqlProvider.TableRef(root.type(), root.database()), Table.class);
    }
    if (e.value() instanceof Query<?> query && query.provider() instanceof SqlProvider)
      return walk(query.expression());
    token(e.type());
    return Objects.requireNonNullElse(slot(e.value(), e.type()), e);
  }

  private Expression compiled(Lambda lambda) {
    Object function = lambda.function();
    Lambda tree = Interpreter.treeOf(function);
    if (tree != null) return walk(tree);
    token(function.getClass());
    LambdaClass form = LambdaClass.of(function);

    if (scope == null) {
      for (int i = 0; i < form.captures(); i++) values.add(form.captured(function, i));
      return lambda;
    }
    var slots = new ArrayList<Expression>();
    for (Class<?> type : form.capturedTypes())
      slots.add(Objects.requireNonNull(slot(form.captured(function, slots.size()), type)));
    return form.call(lambda.type(), slots);
  }

  private Expression byHand(Lambda lambda) {
    token(List.of(lambda.type(), lambda.parameters().size()));
    List<Parameter> outer = declared;
    declared = Stream.concat(outer.stream(), lambda.parameters().stream()).toList();
    Expression result = lambda.map(this::walk);
    declared = outer;
    return result;
  }

  private Object label(Expression e) {
    if (e instanceof Call c) return c.method();
    if (e instanceof Member m) return m.field();
    if (e instanceof New n) return n.constructor();
    if (e instanceof Change c) return List.of(Change.class, c.member());
    if (e instanceof Unary u) return u.operator();
    if (e instanceof Binary b) return b.operator();
    if (e instanceof InstanceOf i) return List.of(InstanceOf.class, i.testedType());
    if (!(e instanceof Parameter p)) return List.of(e.getClass(), e.type(), e.children().size());
    if (!declared.contains(p))
      throw new IllegalArgumentException(
          "The query uses " + p + ", which no lambda around it declares");
    return declared.lastIndexOf(p);
  }

  private @Nullable Expression slot(@Nullable Object value, Class<?> type) {
    int index = values.add(value);
    if (scope == null) return null;
    var parameter = new Parameter("value" + index, type);
    scope.put(parameter, new Term.Slot(index, type));
    return parameter;
  }

  private void token(Object token) {
    if (size == tokens.length) {
      if (size > Limits.NODES) throw Limits.tooLarge();
      tokens = Arrays.copyOf(tokens, size * 2);
    }
    tokens[size++] = token;
    hash = hash * 31 + token.hashCode();
  }
}
