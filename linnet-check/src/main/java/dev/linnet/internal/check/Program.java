package dev.linnet.internal.check;

import dev.linnet.LinnetException;
import dev.linnet.internal.bytecode.Symbols;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes under check. */
final class Program {
  /** An instruction, and the method that it is in. */
  record Site(Flows flows, AbstractInsnNode insn) {
    List<Site> operand(int fromLast) {
      return flows.operand(insn, fromLast).stream().map(maker -> new Site(flows, maker)).toList();
    }
  }

  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Map<MethodNode, Flows> flows = new IdentityHashMap<>();
  private final ClassLoader loader;

  /** Reads a folder or a jar. */
  Program(Path root, ClassLoader loader) throws IOException {
    this.loader = loader;
    try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root);
        Stream<Path> files = Files.walk(jar == null ? root : jar.getPath("/"))) {
      for (Path file :
          files.filter(f -> f.toString().endsWith(".class") && Files.isRegularFile(f)).toList()) {
        try {
          ClassNode type = InertLoader.parse(Files.readAllBytes(file));
          classes.put(type.name, type);
        } catch (RuntimeException e) {
          throw new LinnetException(file + " is no class file. Compile it again, or remove it.", e);
        }
      }
    }
    if (classes.isEmpty())
      throw new LinnetException(
          root
              + " holds no classes. Compile first, and name the folder that they go to, such as target/classes.");
  }

  /**
   * Returns each call that passes a test. The compiler's own method for reading lambdas back is
   * left out.
   */
  List<Site> calls(Predicate<MethodInsnNode> test) {
    return sites(insn -> insn instanceof MethodInsnNode call && test.test(call));
  }

  /** Returns the text constants of the methods that call one of these. */
  Set<String> textsBeside(Predicate<MethodInsnNode> test) {
    return calls(test).stream()
        .flatMap(site -> Stream.of(site.flows().method.instructions.toArray()))
        .flatMap(
            insn ->
                insn instanceof LdcInsnNode ldc && ldc.cst instanceof String text
                    ? Stream.of(text)
                    : Stream.empty())
        .collect(Collectors.toSet());
  }

  /** Returns what a final field can be given; nothing if it is not final, or is not here. */
  List<Site> values(FieldInsnNode field) {
    ClassNode owner = classes.get(field.owner);
    if (owner == null
        || owner.fields.stream()
            .noneMatch(f -> f.name.equals(field.name) && (f.access & Opcodes.ACC_FINAL) != 0))
      return List.of();
    return sites(
            owner,
            insn ->
                insn instanceof FieldInsnNode put
                    && (put.getOpcode() == Opcodes.PUTFIELD || put.getOpcode() == Opcodes.PUTSTATIC)
                    && put.owner.equals(field.owner)
                    && put.name.equals(field.name))
        .flatMap(put -> put.operand(0).stream())
        .toList();
  }

  /** Returns what a method can return; nothing if its code is not here. */
  List<Site> results(Method callee) {
    ClassNode owner = classes.get(Type.getInternalName(callee.getDeclaringClass()));
    return owner == null
        ? List.of()
        : sites(owner, insn -> insn.getOpcode() == Opcodes.ARETURN)
            .filter(
                site ->
                    site.flows().method.name.equals(callee.getName())
                        && site.flows().method.desc.equals(Type.getMethodDescriptor(callee)))
            .flatMap(site -> site.operand(0).stream())
            .toList();
  }

  /** Returns the lambdas that are written inside one, at any depth. */
  List<AbstractInsnNode> nested(InvokeDynamicInsnNode lambda) {
    var code = (Handle) lambda.bsmArgs[1];
    ClassNode owner = classes.get(code.getOwner());
    if (owner == null || !code.getName().startsWith("lambda$")) return List.of();
    return owner.methods.stream()
        .filter(m -> m.name.equals(code.getName()))
        .flatMap(m -> Stream.of(m.instructions.toArray()))
        .filter(Program::isLambda)
        .flatMap(
            inner ->
                Stream.concat(Stream.of(inner), nested((InvokeDynamicInsnNode) inner).stream()))
        .toList();
  }

  static boolean isLambda(AbstractInsnNode insn) {
    return insn instanceof InvokeDynamicInsnNode made
        && made.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  boolean hasSource(String file) {
    return classes.values().stream().anyMatch(type -> file.equals(type.sourceFile));
  }

  /** Returns what resolves the names at a site. It throws what loading a class can. */
  Symbols symbols(Site site) {
    try {
      return new Symbols(
          Class.forName(Type.getObjectType(site.flows().owner.name).getClassName(), false, loader));
    } catch (ClassNotFoundException e) {
      throw new TypeNotPresentException(site.flows().owner.name, e);
    }
  }

  private List<Site> sites(Predicate<AbstractInsnNode> test) {
    return classes.values().stream().flatMap(type -> sites(type, test)).toList();
  }

  private Stream<Site> sites(ClassNode type, Predicate<AbstractInsnNode> test) {
    return type.methods.stream()
        .filter(method -> !method.name.equals("$deserializeLambda$"))
        .flatMap(
            method ->
                Stream.of(method.instructions.toArray())
                    .filter(test)
                    .map(
                        insn ->
                            new Site(
                                flows.computeIfAbsent(method, m -> new Flows(type, m)), insn)));
  }
}
