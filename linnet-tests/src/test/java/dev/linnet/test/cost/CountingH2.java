package dev.linnet.test.cost;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import javax.sql.DataSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A copy of H2 that adds up every {@code scanCount}. EXPLAIN ANALYZE shows only the last run of a
 * subquery, and so hides quadratic work.
 */
final class CountingH2 extends URLClassLoader {
  private static final String FILTER = "org/h2/table/TableFilter";
  private static final CountingH2 LOADER = new CountingH2();

  private CountingH2() {
    super(
        new URL[] {org.h2.Driver.class.getProtectionDomain().getCodeSource().getLocation()},
        getPlatformClassLoader());
  }

  static DataSource source(String url) {
    try {
      Object source =
          LOADER.loadClass("org.h2.jdbcx.JdbcDataSource").getConstructor().newInstance();
      // Its database ends with the pool.
      source
          .getClass()
          .getMethod("setURL", String.class)
          .invoke(source, url.replace(";DB_CLOSE_DELAY=-1", ""));
      return (DataSource) source;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static long scanned() {
    try {
      return LOADER.loadClass(FILTER.replace('/', '.')).getField("scanned").getLong(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!name.replace('.', '/').equals(FILTER)) return super.findClass(name);
    var type = new ClassNode();
    try (InputStream in = getResourceAsStream(FILTER + ".class")) {
      new ClassReader(in).accept(type, 0);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
    type.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "scanned", "J", null, null);
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (method.name.equals("next")
            && step instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.PUTFIELD
            && field.name.equals("scanCount")) method.instructions.insert(step, countOne());
      }
    }
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    byte[] bytes = writer.toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static InsnList countOne() {
    var code = new InsnList();
    code.add(new FieldInsnNode(Opcodes.GETSTATIC, FILTER, "scanned", "J"));
    code.add(new InsnNode(Opcodes.LCONST_1));
    code.add(new InsnNode(Opcodes.LADD));
    code.add(new FieldInsnNode(Opcodes.PUTSTATIC, FILTER, "scanned", "J"));
    return code;
  }
}
