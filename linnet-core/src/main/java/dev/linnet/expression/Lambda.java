package dev.linnet.expression;

import dev.linnet.TranslationException;
import dev.linnet.internal.bytecode.Lambdas;
import dev.linnet.internal.eval.Interpreter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function, as both a tree and an object that can be called. Whichever of the two it was made
 * from, the other is derived when first asked for.
 */
public final class Lambda implements Expression {
  private record Tree(List<Parameter> parameters, Expression body) {}

  private final Class<?> type;
  private final @Nullable Object compiled;
  private @Nullable Tree tree;

  /**
   * Builds a lambda by hand.
   *
   * @param type its functional interface, such as {@code Condition.class}
   */
  public Lambda(Class<?> type, List<Parameter> parameters, Expression body) {
    this.type = type;
    this.compiled = null;
    this.tree = new Tree(List.copyOf(parameters), body);
  }

  private Lambda(Class<?> type, Object compiled) {
    this.type = type;
    this.compiled = compiled;
  }

  /**
   * Wraps a lambda or method reference of a serializable functional interface. Its bytecode is read
   * when the tree is first asked for; the values that it captured become {@link Constant}s.
   */
  public static <F> Lambda of(Class<F> type, F function) {
    return new Lambda(type, Objects.requireNonNull(function, "function"));
  }

  /** Returns the functional interface. */
  @Override
  public Class<?> type() {
    return type;
  }

  /**
   * Returns the parameters.
   *
   * @throws TranslationException if the compiled code is not an expression
   */
  public List<Parameter> parameters() {
    return tree().parameters();
  }

  /**
   * Returns the result, in terms of the parameters. Calls to other methods stay calls.
   *
   * @throws TranslationException if the compiled code is not an expression
   */
  public Expression body() {
    return tree().body();
  }

  /**
   * Returns an object of this lambda's {@link #type} that can be called or passed to a query
   * operator: the original function, or one that interprets a hand-built tree.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the caller knows the generics
  public <F> F function() {
    return (F) (compiled != null ? compiled : Interpreter.function(this));
  }

  /** Returns whether this wraps a function object, as opposed to being built by hand. */
  public boolean isCompiled() {
    return compiled != null;
  }

  private synchronized Tree tree() {
    if (tree == null) {
      Lambda read = Lambdas.read(type, Objects.requireNonNull(compiled));
      tree = new Tree(read.parameters(), read.body());
    }
    return tree;
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.lambda(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
