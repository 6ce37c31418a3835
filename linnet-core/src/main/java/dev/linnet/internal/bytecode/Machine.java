package dev.linnet.internal.bytecode;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Binary.Operator;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.InstanceOf;
import dev.linnet.expression.Member;
import dev.linnet.expression.New;
import dev.linnet.expression.NewArray;
import dev.linnet.expression.Parameter;
import dev.linnet.expression.Unary;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Runs the instructions that do not branch, on expressions in place of values. */
final class Machine {
  // Each table is in the order of its opcodes.
  private static final List<Operator> ARITHMETIC =
      List.of(
          Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.REMAINDER);
  private static final List<Operator> BITS =
      List.of(
          Operator.SHIFT_LEFT,
          Operator.SHIFT_RIGHT,
          Operator.SHIFT_RIGHT_UNSIGNED,
          Operator.AND,
          Operator.OR,
          Operator.XOR);
  private static final List<Object> CONSTANTS =
      List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);
  private static final String CONVERSIONS = "JFDIFDIJDIJFBCS";
  private static final String ARRAYS = "ZCFDBSIJ";
  private static final int LONGEST_ARRAY = 1024;

  final Map<Expression, Integer> lines = new IdentityHashMap<>();
  final Set<Expression> superCalls = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Code code;
  private final Ints ints;
  private final Script script;
  private final Symbols symbols;
  private final Invocations calls;

  Machine(Code code, Ints ints, Script script) {
    this.script = script;
    this.code = code;
    this.ints = ints;
    this.symbols = new Symbols(code.method().getDeclaringClass());
    this.calls = new Invocations(code, symbols, ints, script, superCalls, lines);
  }

  void step(int at, Frame frame) {
    Expression value = run(at, code.at(at), frame);
    if (value != null) {
      lines.putIfAbsent(value, code.lines().get(at));
      frame.push(value);
    }
  }

  /** Returns what the instruction pushes, if anything. */
  private @Nullable Expression run(int at, AbstractInsnNode insn, Frame frame) {
    int op = insn.getOpcode();
    if (insn instanceof MethodInsnNode call) return calls.invoke(at, call, frame);
    if (insn instanceof InvokeDynamicInsnNode call) return calls.dynamic(at, call, frame);
    if (insn instanceof FieldInsnNode access) return field(at, access, frame);
    if (insn instanceof TypeInsnNode typed) return typed(at, op, symbols.type(typed.desc), frame);
    if (insn instanceof LdcInsnNode ldc) return constant(at, ldc.cst);
    if (insn instanceof IntInsnNode n) {
      return op == Opcodes.NEWARRAY
          ? array(at, primitive(ARRAYS, n.operand - Opcodes.T_BOOLEAN), frame)
          : Constant.of(n.operand);
    }
    if (insn instanceof VarInsnNode local) {
      if (op <= Opcodes.ALOAD) return load(at, frame, local.var);
      Expression value = frame.pop();
      frame.locals[local.var] = value;
      script.add(Statement.Kind.LET, value, frame);
    } else if (insn instanceof IincInsnNode add) {
      frame.locals[add.var] =
          new Binary(Operator.ADD, load(at, frame, add.var), Constant.of(add.incr));
    } else if (op >= Opcodes.POP && op <= Opcodes.SWAP) {
      if (op == Opcodes.POP && frame.stack.get(frame.stack.size() - 1) instanceof New made)
        script.add(Statement.Kind.LET, made, frame);
      shuffle(op, frame);
    } else if (op >= Opcodes.IASTORE && op <= Opcodes.SASTORE) {
      storeElement(at, frame);
    } else if (op != Opcodes.NOP) {
      return operator(at, op, frame);
    }
    return null;
  }

  private Expression operator(int at, int op, Frame frame) {
    if (op == Opcodes.ACONST_NULL) return Constant.of(null);
    if (op <= Opcodes.DCONST_1) return Constant.of(CONSTANTS.get(op - Opcodes.ICONST_M1));
    Expression last = frame.pop();
    if (op == Opcodes.ARRAYLENGTH) return new Unary(Unary.Operator.LENGTH, last);
    if (op >= Opcodes.IALOAD && op <= Opcodes.SALOAD)
      return new Binary(Operator.INDEX, frame.pop(), number(last));
    if (op >= Opcodes.INEG && op <= Opcodes.DNEG)
      return new Unary(Unary.Operator.NEGATE, number(last));
    if (op >= Opcodes.I2L && op <= Opcodes.I2S)
      return new Convert(number(last), primitive(CONVERSIONS, op - Opcodes.I2L));
    if (op >= Opcodes.IADD && op <= Opcodes.DREM)
      return new Binary(ARITHMETIC.get((op - Opcodes.IADD) / 4), number(frame.pop()), number(last));
    if (op < Opcodes.ISHL || op > Opcodes.LXOR)
      throw code.refuse(
          at, op == Opcodes.MONITORENTER ? "a synchronized block" : "an array of arrays");
    Expression first = frame.pop();
    Class<?> type =
        first.type() == boolean.class || last.type() == boolean.class ? boolean.class : int.class;
    return new Binary(BITS.get((op - Opcodes.ISHL) / 2), ints.as(type, first), ints.as(type, last));
  }

  private Expression number(Expression e) {
    return ints.as(int.class, e);
  }

  private Expression load(int at, Frame frame, int slot) {
    Expression value = frame.locals[slot];
    if (value == null) throw code.refuse(at, "a variable that branches use in different ways");
    return value;
  }

  private Expression constant(int at, Object value) {
    if (value instanceof Type type && type.getSort() != Type.METHOD)
      return Constant.of(symbols.type(type));
    if (value instanceof String || value instanceof Number) return Constant.of(value);
    throw code.refuse(at, "a dynamic constant");
  }

  private @Nullable Expression field(int at, FieldInsnNode access, Frame frame) {
    Field field = symbols.field(access.owner, access.name);
    if (access.getOpcode() == Opcodes.GETSTATIC) return new Member(null, field);
    if (access.getOpcode() == Opcodes.GETFIELD) return new Member(frame.pop(), field);
    if (access.getOpcode() == Opcodes.PUTSTATIC)
      throw code.refuse(at, "a side effect on " + Classes.describe(field));
    Expression value = ints.as(field.getType(), frame.pop());
    calls.change(at, frame.pop(), field, List.of(value), frame);
    return null;
  }

  private Expression typed(int at, int op, Class<?> type, Frame frame) {
    return switch (op) {
      // A stand-in, until the constructor is called.
      case Opcodes.NEW -> new Parameter("new", type);
      case Opcodes.ANEWARRAY -> array(at, type, frame);
      case Opcodes.INSTANCEOF -> new InstanceOf(frame.pop(), type);
      default -> {
        Expression value = frame.pop();
        yield type.isAssignableFrom(value.type()) ? value : new Convert(value, type);
      }
    };
  }

  private Expression array(int at, Class<?> type, Frame frame) {
    if (!(frame.pop() instanceof Constant c
        && c.value() instanceof Integer length
        && length >= 0
        && length <= LONGEST_ARRAY)) {
      throw code.refuse(at, "an array whose length is not a small constant");
    }
    Object zero = Classes.zero(type);
    return new NewArray(type, Collections.nCopies(length, new Constant(zero, type)));
  }

  private void storeElement(int at, Frame frame) {
    Expression value = frame.pop();
    Expression index = frame.pop();
    if (!(frame.pop() instanceof NewArray array
        && index instanceof Constant c
        && c.value() instanceof Integer i)) {
      throw code.refuse(at, "a side effect on an array");
    }
    var elements = new ArrayList<>(array.elements());
    elements.set(i, ints.as(array.elementType(), value));
    frame.replace(array, new NewArray(array.elementType(), elements));
  }

  private static void shuffle(int op, Frame frame) {
    if (op == Opcodes.POP || op == Opcodes.POP2) {
      frame.popWords(op - Opcodes.POP + 1);
      return;
    }
    List<Expression> top = frame.popWords(op >= Opcodes.DUP2 && op != Opcodes.SWAP ? 2 : 1);
    List<Expression> under = frame.popWords(op == Opcodes.SWAP ? 1 : (op - Opcodes.DUP) % 3);
    frame.stack.addAll(top);
    frame.stack.addAll(under);
    if (op != Opcodes.SWAP) frame.stack.addAll(top);
  }

  private Class<?> primitive(String descriptors, int index) {
    return symbols.type(Type.getType(descriptors.substring(index, index + 1)));
  }
}
