package dev.linnet.internal.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Loads a program's classes with their code taken out, so that none of it can run, not even a
 * static initializer. The decompiler reads the class files themselves, as resources.
 */
final class InertLoader extends URLClassLoader {
  private static final Pattern SHARED =
      Pattern.compile(
          "java\\..*|dev\\.linnet\\.((expression|mapping)\\.)?[^.]+|dev\\.linnet\\.internal\\..*");
  private static final String ENUM_CONSTRUCTOR = "(Ljava/lang/String;I)V";

  /** The classes that were asked for and not found. */
  final Set<String> missing = new TreeSet<>();

  InertLoader(URL[] path) {
    super(path, InertLoader.class.getClassLoader());
  }

  /** Parses a class file, whichever Java wrote it. */
  static ClassNode parse(byte[] bytes) {
    ByteBuffer.wrap(bytes).putInt(4, Opcodes.V17);
    var node = new ClassNode();
    new ClassReader(bytes).accept(node, 0);
    return node;
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) return loaded;
    String file = name.replace('.', '/') + ".class";
    if (SHARED.matcher(name).matches()
        || findResource(file) == null
        || ClassLoader.getPlatformClassLoader().getResource(file) != null) return shared(name);
    try (InputStream in = requireNonNull(getResourceAsStream(file))) {
      byte[] bytes = inert(parse(in.readAllBytes()));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private Class<?> shared(String name) throws ClassNotFoundException {
    try {
      return getParent().loadClass(name);
    } catch (ClassNotFoundException e) {
      missing.add(name);
      throw e;
    }
  }

  private static byte[] inert(ClassNode type) {
    boolean constants = "java/lang/Enum".equals(type.superName);
    type.methods.removeIf(
        m ->
            (m.name.equals("<clinit>") && !isSwitchTable(type, m))
                || (constants
                    && (m.name.equals("<init>")
                        || (m.name.equals("values") && m.desc.startsWith("()")))));
    type.methods.replaceAll(m -> isSwitchTable(type, m) ? m : inert(m));
    if (constants) constants(type);
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  /**
   * Whether a compiler wrote this to number the cases of a switch on an enum. The decompiler needs
   * those numbers.
   */
  private static boolean isSwitchTable(ClassNode type, MethodNode method) {
    boolean named =
        method.name.startsWith("$SWITCH_TABLE$")
            || (method.name.equals("<clinit>") && (type.access & Opcodes.ACC_SYNTHETIC) != 0);
    return named
        && Stream.of(method.instructions.toArray())
            .allMatch(
                step ->
                    step instanceof MethodInsnNode call
                        ? Set.of("values", "ordinal").contains(call.name)
                        : step.getOpcode() != Opcodes.INVOKEDYNAMIC);
  }

  private static MethodNode inert(MethodNode method) {
    if ((method.access & Opcodes.ACC_ABSTRACT) != 0) return method;
    var inert =
        new MethodNode(
            method.access & ~Opcodes.ACC_NATIVE, method.name, method.desc, method.signature, null);
    inert.visibleAnnotations = method.visibleAnnotations;
    inert.visibleParameterAnnotations = method.visibleParameterAnnotations;
    inert.visibleAnnotableParameterCount = method.visibleAnnotableParameterCount;
    inert.visitInsn(Opcodes.ACONST_NULL);
    inert.visitInsn(Opcodes.ATHROW);
    return inert;
  }

  /** Gives an enum its constants again, with nothing but their names. */
  private static void constants(ClassNode type) {
    type.access &= ~Opcodes.ACC_ABSTRACT;
    List<FieldNode> constants =
        type.fields.stream().filter(field -> (field.access & Opcodes.ACC_ENUM) != 0).toList();
    MethodVisitor make =
        type.visitMethod(Opcodes.ACC_PRIVATE, "<init>", ENUM_CONSTRUCTOR, null, null);
    make.visitVarInsn(Opcodes.ALOAD, 0);
    make.visitVarInsn(Opcodes.ALOAD, 1);
    make.visitVarInsn(Opcodes.ILOAD, 2);
    make.visitMethodInsn(Opcodes.INVOKESPECIAL, type.superName, "<init>", ENUM_CONSTRUCTOR, false);
    make.visitInsn(Opcodes.RETURN);
    MethodVisitor start = type.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    MethodVisitor values =
        type.visitMethod(
            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC,
            "values",
            "()[" + Type.getObjectType(type.name).getDescriptor(),
            null,
            null);
    values.visitLdcInsn(constants.size());
    values.visitTypeInsn(Opcodes.ANEWARRAY, type.name);
    for (int i = 0; i < constants.size(); i++) {
      FieldNode constant = constants.get(i);
      start.visitTypeInsn(Opcodes.NEW, type.name);
      start.visitInsn(Opcodes.DUP);
      start.visitLdcInsn(constant.name);
      start.visitLdcInsn(i);
      start.visitMethodInsn(Opcodes.INVOKESPECIAL, type.name, "<init>", ENUM_CONSTRUCTOR, false);
      start.visitFieldInsn(Opcodes.PUTSTATIC, type.name, constant.name, constant.desc);
      values.visitInsn(Opcodes.DUP);
      values.visitLdcInsn(i);
      values.visitFieldInsn(Opcodes.GETSTATIC, type.name, constant.name, constant.desc);
      values.visitInsn(Opcodes.AASTORE);
    }
    start.visitInsn(Opcodes.RETURN);
    values.visitInsn(Opcodes.ARETURN);
  }
}
