package dev.linnet.internal.bytecode;

import dev.linnet.TranslationException;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The instructions of one method, without labels and coverage probes.
 *
 * @param indexes the instruction that each label stands before
 */
record Code(
    Executable method,
    MethodNode node,
    String file,
    List<AbstractInsnNode> instructions,
    List<Integer> lines,
    Map<LabelNode, Integer> indexes) {

  static final String WAY_OUT =
      "Write it as a plain expression, compute it before the query, or move it into the last select";

  static Code of(Executable method) {
    ClassNode owner = ClassFiles.read(method);
    if (owner == null || owner.methods.isEmpty()) throw unreadable(method);
    MethodNode node = owner.methods.get(0);
    Probes.remove(node.instructions);
    Restarts.unroll(node.instructions);
    Outcomes.putTrueFirst(node.instructions);
    var instructions = new ArrayList<AbstractInsnNode>();
    var lines = new ArrayList<Integer>();
    var indexes = new HashMap<LabelNode, Integer>();
    int line = -1;
    for (AbstractInsnNode insn : node.instructions) {
      if (insn instanceof LabelNode label) indexes.put(label, instructions.size());
      if (insn instanceof LineNumberNode number) line = number.line;
      if (insn.getOpcode() >= 0) {
        instructions.add(insn);
        lines.add(line);
      }
    }
    String file =
        Objects.requireNonNullElse(owner.sourceFile, method.getDeclaringClass().getName());
    return new Code(method, node, file, instructions, lines, indexes);
  }

  AbstractInsnNode at(int index) {
    return instructions.get(index);
  }

  int index(LabelNode label) {
    return Objects.requireNonNull(indexes.get(label));
  }

  /** Follows forward jumps to the first instruction that does something. */
  int landing(int index) {
    int at = index;
    while (at(at) instanceof JumpInsnNode jump
        && jump.getOpcode() == Opcodes.GOTO
        && index(jump.label) > at) {
      at = index(jump.label);
    }
    return at;
  }

  Place place(int index) {
    // A coverage probe can leave the first instruction without a line.
    return new Place(
        file, lines.stream().skip(index).filter(line -> line > 0).findFirst().orElse(-1));
  }

  /** Returns the source name of the parameter in this slot, if the compiler kept it. */
  String parameterName(int slot, Class<?> type) {
    if (node.localVariables != null) {
      for (LocalVariableNode local : node.localVariables) {
        if (local.index == slot) return local.name;
      }
    }
    String name = type.getSimpleName();
    return (name.isEmpty() ? "x" : name.substring(0, 1).toLowerCase(Locale.ROOT)) + slot;
  }

  TranslationException refuse(int index, String construct) {
    String where = Lambdas.isBody(method) ? "" : " in " + Classes.describe(method);
    return place(index).refuse(construct + where, WAY_OUT);
  }

  private static TranslationException unreadable(Executable method) {
    return Place.caller()
        .refuse(
            Classes.describe(method) + ", whose bytecode cannot be read",
            "Keep queries in classes whose loader serves their class files as resources");
  }
}
