package dev.linnet.internal.bytecode;

import dev.linnet.internal.reflect.Classes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.security.CodeSource;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Reads methods from the files of loaded classes, and keeps what is worked out from them. */
public final class ClassFiles {

  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  /**
   * A value for each method, which keeps neither that method's class loader nor Linnet's from being
   * collected.
   */
  public static final class Cache<V> {
    private final Map<Executable, V> lasting = new ConcurrentHashMap<>();
    private final ClassValue<Map<Executable, V>> passing =
        new ClassValue<>() {
          @Override
          protected Map<Executable, V> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
          }
        };

    /** Returns the value, which may be worked out twice. */
    public V get(Executable method, Function<Executable, V> make) {
      Class<?> owner = method.getDeclaringClass();
      Map<Executable, V> known = Classes.outlivesLinnet(owner) ? lasting : passing.get(owner);
      V value = known.get(method);
      if (value == null) {
        value = make.apply(method);
        known.put(method, value);
      }
      return value;
    }
  }

  private ClassFiles() {}

  /**
   * Returns a class with the code of one method alone, or with no method if it has none; null if
   * there is no file.
   */
  static @Nullable ClassNode read(Executable method) {
    Class<?> type = method.getDeclaringClass();
    String wantedName = method instanceof Method ? method.getName() : "<init>";
    String descriptor =
        method instanceof Method m
            ? Type.getMethodDescriptor(m)
            : Type.getConstructorDescriptor((Constructor<?>) method);
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      if (in == null) return null;
      byte[] bytes = in.readAllBytes();
      // ASM rejects versions that it does not know, though the format rarely changes.
      ByteBuffer.wrap(bytes).putInt(4, Opcodes.V17);
      var node =
          new ClassNode(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                int access, String own, String signature, String generic, String[] thrown) {
              boolean wanted =
                  own.equals(wantedName)
                      && signature.equals(descriptor)
                      && (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0;
              return wanted ? super.visitMethod(access, own, signature, generic, thrown) : null;
            }
          };
      new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
      warnIfRebuilt(type);
      return node;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The JVM does not tell what code it runs. A newer file is no proof either: a debugger may have
   * swapped it in.
   */
  private static void warnIfRebuilt(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL folder = source == null ? null : source.getLocation();
    if (type.getClassLoader() != ClassLoader.getSystemClassLoader()
        || folder == null
        || !folder.getProtocol().equals("file")
        || !folder.getPath().endsWith("/")) return;
    try {
      long written =
          new File(new File(folder.toURI()), Type.getInternalName(type) + ".class").lastModified();
      if (written > Started.AT && WARNED.add(type.getName()))
        System.getLogger("dev.linnet")
            .log(
                System.Logger.Level.WARNING,
                "The class file of "
                    + type.getName()
                    + " was written after this JVM started. Queries are translated from the file, which may not be the code that is running. Restart the program.");
    } catch (URISyntaxException | IllegalArgumentException e) {
      System.getLogger("dev.linnet")
          .log(System.Logger.Level.DEBUG, "A class file could not be dated", e);
    }
  }

  private static final class Started {
    // The system gives the start to the second.
    static final long AT =
        ProcessHandle.current()
            .info()
            .startInstant()
            .map(start -> start.toEpochMilli() + 1000)
            .orElse(Long.MAX_VALUE);
  }
}
