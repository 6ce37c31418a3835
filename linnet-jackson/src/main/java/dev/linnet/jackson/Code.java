package dev.linnet.jackson;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells what a getter does, from its bytecode, or from its name if there is no class file. */
final class Code {
  private static final ClassValue<List<MethodNode>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<MethodNode> computeValue(Class<?> type) {
          String file = "/" + Type.getInternalName(type) + ".class";
          try (InputStream in = type.getResourceAsStream(file)) {
            var node = new ClassNode();
            if (in != null) new ClassReader(in).accept(node, ClassReader.SKIP_DEBUG);
            return node.methods;
          } catch (IOException | IllegalArgumentException unreadable) {
            return List.of();
          }
        }
      };

  private Code() {}

  /** Returns whether a getter returns a field and does nothing else. */
  static boolean returns(Method getter, Field field) {
    List<AbstractInsnNode> steps = steps(getter);
    if (steps.isEmpty()) return isNamedFor(getter, field);
    return steps.size() == 3 && gets(steps.get(1), field);
  }

  /** Returns whether a method is named as a field's accessor, in any case. */
  static boolean isNamedFor(Method method, Field field) {
    String name = field.getName().toLowerCase(Locale.ROOT);
    return List.of(name, "get" + name, "is" + name, "set" + name)
        .contains(method.getName().toLowerCase(Locale.ROOT));
  }

  private static boolean gets(AbstractInsnNode step, Field field) {
    return step instanceof FieldInsnNode read
        && read.getOpcode() == Opcodes.GETFIELD
        && read.name.equals(field.getName())
        && read.desc.equals(Type.getDescriptor(field.getType()));
  }

  private static List<AbstractInsnNode> steps(Method method) {
    return steps(method.getDeclaringClass(), method.getName(), Type.getMethodDescriptor(method));
  }

  private static List<AbstractInsnNode> steps(Class<?> type, String name, String descriptor) {
    return METHODS.get(type).stream()
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .flatMap(method -> Arrays.stream(method.instructions.toArray()))
        .filter(step -> step.getOpcode() >= 0)
        .toList();
  }
}
