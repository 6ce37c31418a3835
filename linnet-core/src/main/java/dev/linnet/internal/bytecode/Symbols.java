package dev.linnet.internal.bytecode;

import dev.linnet.TranslationException;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import org.objectweb.asm.Type;

/** Resolves the names in a class file through that class's own loader. */
public record Symbols(Class<?> context) {
  public Class<?> type(String internalName) {
    return type(Type.getObjectType(internalName));
  }

  Class<?> type(Type type) {
    return signature("()" + type.getDescriptor()).returnType();
  }

  public MethodType signature(String descriptor) {
    return MethodType.fromMethodDescriptorString(descriptor, context.getClassLoader());
  }

  Field field(String owner, String name) {
    Field field = Classes.field(type(owner), name);
    if (field == null) throw missing(owner, name);
    return field;
  }

  public Executable executable(String owner, String name, String descriptor) {
    MethodType signature = signature(descriptor);
    try {
      Executable found =
          name.equals("<init>")
              ? type(owner).getDeclaredConstructor(signature.parameterArray())
              : Classes.method(type(owner), name, signature);
      if (found == null) throw missing(owner, name);
      return found;
    } catch (NoSuchMethodException e) {
      throw missing(owner, name);
    }
  }

  private static TranslationException missing(String owner, String name) {
    return Place.caller()
        .refuse(
            "a use of " + owner.replace('/', '.') + "." + name + ", which the loaded class lacks",
            "Rebuild the classes and load them again");
  }
}
