package dev.linnet.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.linnet.LinnetException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Tells for each operand in one method which instructions can have made it, seeing through
 * variables and casts.
 */
final class Flows {
  private static final AbstractInsnNode PARAMETER = new InsnNode(Opcodes.NOP);

  final ClassNode owner;
  final MethodNode method;
  private final @Nullable Frame<SourceValue>[] frames;

  Flows(ClassNode owner, MethodNode method) {
    this.owner = owner;
    this.method = method;
    try {
      this.frames = new Analyzer<>(new Makers()).analyze(owner.name, method);
    } catch (AnalyzerException e) {
      throw new LinnetException(
          owner.name + "." + method.name + " is not valid bytecode. Compile it again.", e);
    }
  }

  /**
   * Returns the makers of an instruction's operand, counted from the last, in the order of the
   * code. Dead code has none.
   */
  List<AbstractInsnNode> operand(AbstractInsnNode at, int fromLast) {
    Frame<SourceValue> frame = frames[method.instructions.indexOf(at)];
    if (frame == null) return List.of();
    return frame.getStack(frame.getStackSize() - 1 - fromLast).insns.stream()
        .sorted(
            Comparator.comparingInt(
                maker -> maker == PARAMETER ? -1 : method.instructions.indexOf(maker)))
        .toList();
  }

  String file() {
    return requireNonNullElse(owner.sourceFile, owner.name);
  }

  int line(AbstractInsnNode at) {
    for (AbstractInsnNode before = at; before != null; before = before.getPrevious()) {
      if (before instanceof LineNumberNode number) return number.line;
    }
    return -1;
  }

  private static final class Makers extends SourceInterpreter {
    Makers() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean instance, int local, org.objectweb.asm.Type type) {
      return new SourceValue(type.getSize(), PARAMETER);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode insn, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode insn, SourceValue value) {
      return insn.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(insn, value);
    }
  }
}
