package dev.linnet.internal.bytecode;

import dev.linnet.expression.Binary.Operator;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Walks a method's control flow, leaving straight-line instructions to the {@link Machine}. */
final class Decompiler {
  // In the order of the opcodes IFEQ to IFLE, which IF_ICMPEQ to IF_ACMPNE repeat.
  private static final List<Operator> JUMPS =
      List.of(
          Operator.EQUAL,
          Operator.NOT_EQUAL,
          Operator.LESS,
          Operator.GREATER_OR_EQUAL,
          Operator.GREATER,
          Operator.LESS_OR_EQUAL);
  // What a compiler throws from the unreachable end of an exhaustive switch.
  private static final Set<String> UNREACHABLE =
      Set.of("java/lang/MatchException", "java/lang/IncompatibleClassChangeError");

  private final Code code;
  private final Ints ints = new Ints();
  private final Script script = new Script();
  private final Machine machine;

  Decompiler(Code code) {
    this.code = code;
    this.machine = new Machine(code, ints, script);
  }

  Body run() {
    checkShape();
    List<Parameter> parameters = new ArrayList<>();
    var flow = new Flow(entry(parameters), ints);
    Flow.Leaf path = flow.next();
    for (; path.target() != Flow.EXIT; path = flow.next()) {
      script.on(flow.condition(path));
      if (!flow.replace(path, follow(path, flow.nextStop(path))))
        throw code.refuse(path.target(), "a throw");
    }
    Frame end = path.frame();
    var effects = new LinkedHashMap<Parameter, Expression>();
    for (int i = 0; i < parameters.size(); i++) {
      if (end.inputs.get(i) != parameters.get(i)) effects.put(parameters.get(i), end.inputs.get(i));
    }
    Expression result = end.stack.isEmpty() ? null : ints.as(returnType(), end.pop());
    return new Body(
        List.copyOf(parameters),
        script.finish(result),
        result,
        effects,
        script.hides,
        code.place(0),
        machine.lines,
        machine.superCalls);
  }

  private void checkShape() {
    for (TryCatchBlockNode block : code.node().tryCatchBlocks) {
      int handler = code.index(block.handler);
      if (!isUnreachable(handler) && !isUnreachable(handler + 1))
        throw code.refuse(code.index(block.start), "a try block");
    }
    for (int i = 0; i < code.instructions().size(); i++) {
      if (code.at(i) instanceof JumpInsnNode jump && code.index(jump.label) <= i)
        throw code.refuse(code.index(jump.label), "a loop");
    }
  }

  private Frame entry(List<Parameter> parameters) {
    var types = new ArrayList<>(Lambdas.inputs(code.method()));
    if (code.method() instanceof Constructor) types.add(0, code.method().getDeclaringClass());
    @Nullable Expression[] locals = new Expression[code.node().maxLocals];
    int slot = 0;
    for (Class<?> type : types) {
      var parameter = new Parameter(code.parameterName(slot, type), type);
      parameters.add(parameter);
      locals[slot] = parameter;
      slot += type == long.class || type == double.class ? 2 : 1;
    }
    return new Frame(locals, new ArrayList<>(), new ArrayList<>(parameters));
  }

  /** Runs a path until it decides, returns, or comes to where another path waits. */
  private Flow.@Nullable Node follow(Flow.Leaf path, int stop) {
    Frame frame = path.frame().copy();
    for (int at = path.target(); ; at++) {
      AbstractInsnNode insn = code.at(at);
      int opcode = insn.getOpcode();
      if (at >= stop || opcode == Opcodes.GOTO)
        return new Flow.Leaf(path.start(), code.landing(at), frame, true);
      if (isUnreachable(at)) return null;
      if (opcode == Opcodes.ATHROW) {
        // A constructor's checks do not change what its fields hold, and still run in Java.
        if (!(code.method() instanceof Constructor))
          script.add(Statement.Kind.THROW, frame.pop(), frame);
        return null;
      }
      if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
        List<Expression> result = opcode == Opcodes.RETURN ? List.of() : List.of(frame.pop());
        return new Flow.Leaf(
            path.start(),
            Flow.EXIT,
            new Frame(new Expression[0], new ArrayList<>(result), frame.inputs),
            true);
      }
      if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH)
        return new Switch(code, at, frame, ints).fork(path.start(), script);
      if (insn instanceof JumpInsnNode jump)
        return fork(path, at, jump, guard(opcode, frame), frame);
      if (opcode >= Opcodes.LCMP && opcode <= Opcodes.DCMPG) {
        if (!(code.at(at + 1) instanceof JumpInsnNode jump))
          throw code.refuse(at, "a three-way comparison");
        return fork(path, at + 1, jump, wideGuard(opcode, jump.getOpcode(), frame), frame);
      }
      machine.step(at, frame);
    }
  }

  private Flow.Fork fork(Flow.Leaf path, int at, JumpInsnNode jump, Guard jumps, Frame frame) {
    int target = code.index(jump.label);
    script.test(jumps instanceof Guard.Atom atom ? atom.value() : jumps.expression());
    return new Flow.Fork(
        path.start(),
        jumps.flip(),
        new Flow.Leaf(at + 1, code.landing(at + 1), frame, false),
        new Flow.Leaf(target, code.landing(target), frame, false),
        null);
  }

  /** Returns the condition under which a jump is taken. */
  private Guard guard(int opcode, Frame frame) {
    Expression last = frame.pop();
    if (opcode >= Opcodes.IFNULL) {
      return new Guard.Compare(JUMPS.get(opcode - Opcodes.IFNULL), last, Constant.of(null), null);
    }
    Operator operator = JUMPS.get((opcode - Opcodes.IFEQ) % 6);
    if (opcode <= Opcodes.IFNE && Ints.isBoolean(last))
      return new Guard.Atom(ints.as(boolean.class, last), opcode == Opcodes.IFNE);
    Expression left = opcode <= Opcodes.IFLE ? last : frame.pop();
    Expression right = opcode <= Opcodes.IFLE ? Constant.of(0) : last;
    Class<?> type = int.class;
    if (left.type() == boolean.class || right.type() == boolean.class) type = boolean.class;
    else if ((left.type() == char.class || right.type() == char.class)
        && isChar(left)
        && isChar(right)) type = char.class;
    return new Guard.Compare(operator, ints.as(type, left), ints.as(type, right), null);
  }

  private static boolean isChar(Expression e) {
    return e.type() == char.class
        || (e instanceof Constant c
            && c.value() instanceof Integer i
            && i >= 0
            && i <= Character.MAX_VALUE);
  }

  private static Guard wideGuard(int compare, int jump, Frame frame) {
    Expression right = frame.pop();
    Expression left = frame.pop();
    Operator operator = JUMPS.get(jump - Opcodes.IFEQ);
    if (compare == Opcodes.LCMP) return new Guard.Compare(operator, left, right, null);
    boolean nanIsGreater = compare == Opcodes.FCMPG || compare == Opcodes.DCMPG;
    boolean holdsForNan =
        switch (operator) {
          case GREATER, GREATER_OR_EQUAL -> nanIsGreater;
          case LESS, LESS_OR_EQUAL -> !nanIsGreater;
          default -> operator == Operator.NOT_EQUAL;
        };
    return new Guard.Compare(operator, left, right, holdsForNan);
  }

  private boolean isUnreachable(int at) {
    return at < code.instructions().size()
        && code.at(at) instanceof TypeInsnNode insn
        && insn.getOpcode() == Opcodes.NEW
        && UNREACHABLE.contains(insn.desc);
  }

  private Class<?> returnType() {
    return code.method() instanceof Method m ? m.getReturnType() : void.class;
  }
}
