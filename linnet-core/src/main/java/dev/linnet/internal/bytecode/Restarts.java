package dev.linnet.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * When the guard of a pattern fails, compiled code jumps back to its switch, to go on from the next
 * label. This puts a copy of the switch in place of each such jump, so that all jumps lead forward.
 */
final class Restarts {
  private Restarts() {}

  static void unroll(InsnList code) {
    for (AbstractInsnNode insn : code.toArray()) {
      if (!(insn instanceof JumpInsnNode jump)
          || jump.getOpcode() != Opcodes.GOTO
          || code.indexOf(jump.label) > code.indexOf(jump)) continue;
      List<AbstractInsnNode> head = head(jump.label);
      if (head.isEmpty()) continue;
      int position = code.indexOf(jump);
      var copy = new InsnList();
      int last = head.size() - 1;
      head.subList(0, last).forEach(part -> copy.add(part.clone(Map.of())));
      copy.add(forward(head.get(last), label -> code.indexOf(label) > position));
      code.insert(jump, copy);
      code.remove(jump);
    }
  }

  /**
   * Returns the question and the switch at a label, or nothing if something else is there. With
   * javac, the loads of the question's arguments come first; ecj loads them before it jumps.
   */
  private static List<AbstractInsnNode> head(LabelNode label) {
    var head = new ArrayList<AbstractInsnNode>();
    AbstractInsnNode at = real(label);
    for (; at instanceof VarInsnNode && head.size() < 2; at = real(at.getNext())) head.add(at);
    if (!(at instanceof InvokeDynamicInsnNode call) || !call.name.endsWith("Switch")) {
      return List.of();
    }
    AbstractInsnNode next = real(call.getNext());
    if (!(next instanceof TableSwitchInsnNode || next instanceof LookupSwitchInsnNode)) {
      return List.of();
    }
    head.add(call);
    head.add(next);
    return head;
  }

  /** Skips labels, frames and line numbers. */
  private static @Nullable AbstractInsnNode real(@Nullable AbstractInsnNode from) {
    AbstractInsnNode at = from;
    while (at != null && at.getOpcode() < 0) at = at.getNext();
    return at;
  }

  private static AbstractInsnNode forward(AbstractInsnNode original, Predicate<LabelNode> ahead) {
    var cases = new TreeMap<Integer, LabelNode>();
    LabelNode otherwise;
    if (original instanceof TableSwitchInsnNode table) {
      table.labels.forEach(label -> cases.put(table.min + cases.size(), label));
      otherwise = table.dflt;
    } else {
      var lookup = (LookupSwitchInsnNode) original;
      lookup.labels.forEach(label -> cases.put(lookup.keys.get(cases.size()), label));
      otherwise = lookup.dflt;
    }
    cases.values().removeIf(ahead.negate());
    // javac puts the end of an exhaustive switch, which no value reaches, before its cases.
    if (!ahead.test(otherwise) && !cases.isEmpty()) otherwise = cases.lastEntry().getValue();
    return new LookupSwitchInsnNode(
        otherwise,
        cases.keySet().stream().mapToInt(key -> key).toArray(),
        cases.values().toArray(LabelNode[]::new));
  }
}
