package dev.linnet.jackson;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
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

  /** Returns the fields of a class's objects, the inherited ones last. */
  static Stream<Field> fields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, c -> c != null, Class::getSuperclass)
        .flatMap(c -> Arrays.stream(c.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic());
  }

  /** Returns whether a getter returns a field and does nothing else. */
  static boolean returns(Method getter, Field field) {
    List<AbstractInsnNode> steps = steps(getter);
    if (steps.isEmpty()) return isNamedFor(getter, field);
    return steps.size() == 3 && gets(steps.get(1), field);
  }

  /** Returns whether a getter returns a field, or what that field's {@code get} gives. */
  static boolean unwraps(Method getter, Field field) {
    List<AbstractInsnNode> steps =
        steps(getter).stream().filter(step -> step.getOpcode() != Opcodes.CHECKCAST).toList();
    return returns(getter, field)
        || (steps.size() == 4
            && gets(steps.get(1), field)
            && steps.get(2) instanceof MethodInsnNode call
            && call.name.equals("get"));
  }

  /** Returns whether a getter reads a field, by itself or through other methods of its class. */
  static boolean reads(Method getter, Field field) {
    var todo = new ArrayDeque<>(steps(getter));
    var seen = new HashSet<String>();
    while (!todo.isEmpty()) {
      AbstractInsnNode step = todo.poll();
      if (gets(step, field)) return true;
      if (!(step instanceof MethodInsnNode call) || !seen.add(call.owner + call.name + call.desc))
        continue;
      boolean own = false;
      for (Class<?> c = getter.getDeclaringClass();
          c != Object.class && c != null;
          c = c.getSuperclass()) {
        own |= call.owner.equals(Type.getInternalName(c));
        if (own) todo.addAll(steps(c, call.name, call.desc));
      }
    }
    return false;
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
