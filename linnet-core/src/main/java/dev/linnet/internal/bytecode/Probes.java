package dev.linnet.internal.bytecode;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Takes JaCoCo's offline instrumentation back out, so that covered code gives the same SQL. */
final class Probes {
  private Probes() {}

  static void remove(InsnList code) {
    int slot = removeSetUp(code);
    if (slot < 0) return;
    for (AbstractInsnNode insn : code.toArray()) {
      if (!(insn instanceof VarInsnNode load)
          || load.getOpcode() != Opcodes.ALOAD
          || load.var != slot) continue;
      AbstractInsnNode before = load.getPrevious();
      // A probe is "probes[n] = true".
      for (int i = 0; i < 3; i++) code.remove(load.getNext());
      AbstractInsnNode after = load.getNext();
      code.remove(load);
      restoreJump(code, before, after);
    }
  }

  /** Removes the code that fetches the probe array, and returns the array's slot or -1. */
  private static int removeSetUp(InsnList code) {
    for (AbstractInsnNode insn : code) {
      boolean fetches =
          (insn instanceof MethodInsnNode call && call.name.equals("$jacocoInit"))
              || (insn instanceof LdcInsnNode ldc
                  && ldc.cst instanceof ConstantDynamic c
                  && c.getName().equals("$jacocoData"));
      if (!fetches) continue;
      if (insn.getNext().getOpcode() == Opcodes.CHECKCAST) code.remove(insn.getNext());
      var store = (VarInsnNode) insn.getNext();
      code.remove(insn);
      code.remove(store);
      return store.var;
    }
    return -1;
  }

  /** To probe {@code if c goto A}, JaCoCo writes {@code if !c goto B; probe; goto A; B:}. */
  private static void restoreJump(
      InsnList code, @Nullable AbstractInsnNode before, AbstractInsnNode after) {
    if (before instanceof JumpInsnNode test
        && test.getOpcode() != Opcodes.GOTO
        && after instanceof JumpInsnNode jump
        && jump.getOpcode() == Opcodes.GOTO
        && jump.getNext() == test.label) {
      Outcomes.invert(test);
      test.label = jump.label;
      code.remove(jump);
    }
  }
}
