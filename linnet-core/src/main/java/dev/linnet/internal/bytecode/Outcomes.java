package dev.linnet.internal.bytecode;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;

/**
 * For {@code a || b} as a value, ecj puts the code for false first, and javac the code for true.
 * Which comes first decides what a comparison with null yields, so this rewrites ecj's order to
 * javac's.
 */
final class Outcomes {
  private Outcomes() {}

  static void putTrueFirst(InsnList code) {
    List<JumpInsnNode> jumps =
        Stream.of(code.toArray())
            .filter(JumpInsnNode.class::isInstance)
            .map(JumpInsnNode.class::cast)
            .toList();
    for (JumpInsnNode last : jumps) {
      AbstractInsnNode no = real(last.getNext());
      if (last.getOpcode() == Opcodes.GOTO || no.getOpcode() != Opcodes.ICONST_0) continue;
      AbstractInsnNode exit = real(no.getNext());
      if (exit.getOpcode() != Opcodes.IRETURN && exit.getOpcode() != Opcodes.GOTO) continue;
      AbstractInsnNode yes = real(last.label);
      if (yes.getOpcode() != Opcodes.ICONST_1 || real(exit.getNext()) != yes) continue;
      // Two statements, "return false" and "return true", are on two lines.
      if (line(no) == line(yes)
          && jumps.stream().filter(jump -> real(jump.label) == yes).count() > 1)
        swap(code, jumps, last, no, yes);
    }
  }

  /** Turns a conditional jump into its opposite, which is the neighbouring opcode. */
  static void invert(JumpInsnNode jump) {
    int opcode = jump.getOpcode();
    jump.setOpcode(opcode >= Opcodes.IFNULL ? opcode ^ 1 : ((opcode + 1) ^ 1) - 1);
  }

  private static void swap(
      InsnList code,
      List<JumpInsnNode> jumps,
      JumpInsnNode last,
      AbstractInsnNode no,
      AbstractInsnNode yes) {
    var first = new LabelNode();
    code.insertBefore(no, first);
    LabelNode second = last.label;
    for (JumpInsnNode jump : jumps) {
      AbstractInsnNode target = real(jump.label);
      if (jump != last && (target == yes || target == no))
        jump.label = target == yes ? first : second;
    }
    invert(last);
    code.set(no, new org.objectweb.asm.tree.InsnNode(Opcodes.ICONST_1));
    code.set(yes, new org.objectweb.asm.tree.InsnNode(Opcodes.ICONST_0));
  }

  private static AbstractInsnNode real(AbstractInsnNode from) {
    AbstractInsnNode insn = from;
    while (insn.getOpcode() < 0) insn = insn.getNext();
    return insn;
  }

  private static int line(AbstractInsnNode from) {
    for (AbstractInsnNode insn = from; insn != null; insn = insn.getPrevious()) {
      if (insn instanceof LineNumberNode number) return number.line;
    }
    return -1;
  }
}
