package dev.linnet.internal.bytecode;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Binary.Operator;
import dev.linnet.expression.Call;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Member;
import dev.linnet.internal.eval.Interpreter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Reads a switch as tests on what the source switched on: a number, a string or an enum. */
final class Switch {
  private final Code code;
  private final int at;
  private final Frame frame;
  private final Ints ints;
  private final Map<Integer, Integer> targets = new LinkedHashMap<>();
  private int otherwise;

  Switch(Code code, int at, Frame frame, Ints ints) {
    this.code = code;
    this.at = at;
    this.frame = frame;
    this.ints = ints;
    if (code.at(at) instanceof TableSwitchInsnNode table) {
      for (int i = 0; i < table.labels.size(); i++)
        targets.put(table.min + i, target(table.labels.get(i)));
      otherwise = target(table.dflt);
    } else {
      var lookup = (LookupSwitchInsnNode) code.at(at);
      for (int i = 0; i < lookup.labels.size(); i++)
        targets.put(lookup.keys.get(i), target(lookup.labels.get(i)));
      otherwise = target(lookup.dflt);
    }
    targets.values().removeIf(target -> target == otherwise);
  }

  Flow.Node fork(int start, Script script) {
    Expression value = frame.pop();
    if (value instanceof Constant || isIndex(value)) return byIndex(start, value, null);
    var cases = new TreeMap<Integer, Expression>();
    BiConsumer<Integer, Expression> add =
        (target, test) -> cases.merge(target, test, (a, b) -> new Binary(Operator.OR_ELSE, a, b));
    Expression subject;
    Expression ordinal = value instanceof Binary b && isEnumTable(b) ? b.right() : value;
    if (ordinal instanceof Call call
        && call.target() != null
        && call.method().getDeclaringClass() == Enum.class
        && call.method().getName().equals("ordinal")
        && call.target().type().isEnum()) {
      subject = call.target();
      int[] table = ordinal == value ? null : enumTable(((Binary) value).left());
      for (Object constant : subject.type().getEnumConstants()) {
        int position = ((Enum<?>) constant).ordinal();
        Integer target = targets.get(table == null ? position : table[position]);
        if (target != null)
          add.accept(
              target, new Binary(Operator.EQUAL, subject, new Constant(constant, subject.type())));
      }
    } else if (value instanceof Call call && call.target() != null && isStringSwitch(call)) {
      subject = call.target();
      Switch second =
          isSwitchOnLocal(otherwise) ? new Switch(code, otherwise + 1, frame, ints) : null;
      for (int target : targets.values())
        addStrings(
            subject,
            target,
            (found, test) -> add.accept(second == null ? found : second.caseNumbered(found), test));
      if (second != null) otherwise = second.otherwise;
      cases.remove(otherwise);
    } else {
      subject =
          value instanceof Convert c && !c.operand().type().isPrimitive() ? c.operand() : null;
      targets.forEach(
          (key, target) ->
              add.accept(
                  target,
                  new Binary(Operator.EQUAL, value, ints.as(value.type(), Constant.of(key)))));
    }
    script.test(subject != null ? subject : value);
    Flow.Node node = leaf(cases.isEmpty() ? start : otherwise, otherwise);
    for (var entry : cases.descendingMap().entrySet()) {
      boolean first = entry.getKey().equals(cases.firstKey());
      var guard = new Guard.Atom(entry.getValue(), true);
      node =
          new Flow.Fork(
              first ? start : entry.getKey(),
              guard,
              leaf(entry.getKey(), entry.getKey()),
              node,
              first ? subject : null);
    }
    return node;
  }

  /**
   * javac switches on a string by first storing the number of its case, and then switching on that.
   */
  private boolean isSwitchOnLocal(int index) {
    return code.at(index).getOpcode() == Opcodes.ILOAD
        && List.of(Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH)
            .contains(code.at(index + 1).getOpcode())
        && targets.values().stream()
            .allMatch(target -> code.at(target + 3).getOpcode() == Opcodes.IFEQ);
  }

  /** Returns where this switch goes for the number that the instruction at this index pushes. */
  private int caseNumbered(int index) {
    AbstractInsnNode push = code.at(index);
    return targets.getOrDefault(
        push instanceof IntInsnNode n ? n.operand : push.getOpcode() - Opcodes.ICONST_0, otherwise);
  }

  /** A switch on patterns is one on the number of the first that matches. */
  private static boolean isIndex(Expression e) {
    return e instanceof Conditional c
        && c.ifTrue() instanceof Constant
        && (c.ifFalse() instanceof Constant || isIndex(c.ifFalse()));
  }

  private Flow.Node byIndex(int start, Expression e, @Nullable Expression subject) {
    if (!(e instanceof Conditional c)) {
      int target =
          targets.getOrDefault((Integer) ((Constant) ints.as(int.class, e)).value(), otherwise);
      return leaf(target, target);
    }
    if (((Constant) c.ifTrue()).value() == null)
      return byIndex(start, c.ifFalse(), ((Binary) c.test()).left());
    return new Flow.Fork(
        start,
        new Guard.Atom(c.test(), true),
        byIndex(start, c.ifTrue(), null),
        byIndex(start, c.ifFalse(), null),
        subject);
  }

  private boolean isStringSwitch(Call call) {
    return call.method().getDeclaringClass() == String.class
        && call.method().getName().equals("hashCode")
        && targets.values().stream().allMatch(target -> stringAt(target) != null);
  }

  /** Follows the {@code equals} tests that tell apart the strings with one hash code. */
  private void addStrings(Expression subject, int first, BiConsumer<Integer, Expression> add) {
    for (int test = first; test != otherwise && stringAt(test) != null; ) {
      var jump = (JumpInsnNode) code.at(test + 3);
      boolean jumpsIfEqual = jump.getOpcode() == Opcodes.IFNE;
      int taken = target(jump.label);
      int notTaken = code.landing(test + 4);
      add.accept(
          jumpsIfEqual ? taken : notTaken, Call.of(subject, "equals", Constant.of(stringAt(test))));
      test = jumpsIfEqual ? notTaken : taken;
    }
  }

  private @Nullable String stringAt(int index) {
    return index + 3 < code.instructions().size()
            && code.at(index).getOpcode() == Opcodes.ALOAD
            && code.at(index + 1) instanceof LdcInsnNode ldc
            && ldc.cst instanceof String text
            && code.at(index + 2) instanceof MethodInsnNode call
            && call.name.equals("equals")
            && code.at(index + 3) instanceof JumpInsnNode
        ? text
        : null;
  }

  /**
   * Compilers map ordinals to cases through an array: javac's is in a field, ecj's behind a method.
   */
  private static boolean isEnumTable(Binary b) {
    return b.operator() == Operator.INDEX
        && ((b.left() instanceof Member m && m.field().getName().startsWith("$SwitchMap$"))
            || (b.left() instanceof Call c && c.method().getName().startsWith("$SWITCH_TABLE$")));
  }

  private static int[] enumTable(Expression table) {
    return (int[]) Objects.requireNonNull(Interpreter.node(table, List.of()).run(new Object[0]));
  }

  private int target(LabelNode label) {
    if (code.index(label) <= at) throw code.refuse(at, "a loop");
    return code.landing(code.index(label));
  }

  private Flow.Leaf leaf(int start, int target) {
    return new Flow.Leaf(start, target, frame, false);
  }
}
