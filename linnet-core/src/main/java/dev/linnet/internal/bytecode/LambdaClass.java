package dev.linnet.internal.bytecode;

import dev.linnet.TranslationException;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.internal.reflect.Handles;
import dev.linnet.internal.reflect.Place;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What all instances of one compiled lambda or method reference have in common. */
public final class LambdaClass {

  private static final ClassValue<AtomicReference<LambdaClass>> CACHE =
      new ClassValue<>() {
        @Override
        protected AtomicReference<LambdaClass> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private final Method writeReplace;
  private final Executable code;
  private final MethodType signature;
  private final int captures;
  // Where the JDK keeps the captured values. Without them, the slower serial form has the answer.
  private final Field[] fields;

  private LambdaClass(Object function) {
    Class<?> type = function.getClass();
    writeReplace = writeReplace(type);
    SerializedLambda form = serialize(function);
    var symbols = new Symbols(type);
    code =
        symbols.executable(
            form.getImplClass(), form.getImplMethodName(), form.getImplMethodSignature());
    signature = symbols.signature(form.getInstantiatedMethodType());
    captures = form.getCapturedArgCount();
    Field[] all = type.getDeclaredFields();
    int known = 0;
    while (known < all.length
        && all[known].getName().equals("arg$" + (known + 1))
        && all[known].trySetAccessible()) known++;
    fields = Arrays.copyOf(all, known);
  }

  /**
   * Describes the class of a function object.
   *
   * @throws TranslationException if it is not a serializable lambda
   */
  public static LambdaClass of(Object function) {
    AtomicReference<LambdaClass> cell = CACHE.get(function.getClass());
    LambdaClass known = cell.get();
    if (known == null) {
      known = new LambdaClass(function);
      cell.set(known);
    }
    return known;
  }

  /** Returns whether the JVM made this class for a lambda or a method reference. */
  public static boolean isLambda(Class<?> type) {
    return type.isHidden() && type.isSynthetic();
  }

  /** Returns the method or the constructor that its instances call. */
  public Executable code() {
    return code;
  }

  /** Returns how many values its instances capture. */
  public int captures() {
    return captures;
  }

  /** Returns one of the values that an instance captured. */
  public @Nullable Object captured(Object function, int index) {
    try {
      return fields.length == captures
          ? fields[index].get(function)
          : serialize(function).getCapturedArg(index);
    } catch (IllegalAccessException e) {
      throw Handles.unchecked(e);
    }
  }

  /** Returns the declared types of the captured values. */
  public List<Class<?>> capturedTypes() {
    return Lambdas.inputs(code).subList(0, captures);
  }

  /** Returns the lambda as one call to its code, given expressions for the captured values. */
  public Lambda call(Class<?> type, List<Expression> captured) {
    return Lambdas.call(type, code, captured, signature);
  }

  private SerializedLambda serialize(Object function) {
    try {
      return (SerializedLambda) writeReplace.invoke(function);
    } catch (ReflectiveOperationException e) {
      throw Handles.unchecked(e);
    }
  }

  private static Method writeReplace(Class<?> type) {
    if (!isLambda(type)) {
      String kind =
          Proxy.isProxyClass(type)
              ? "a proxy"
              : type.isAnonymousClass() ? "an anonymous class" : "an object";
      throw Place.caller()
          .refuse(
              kind + " (" + type.getName() + ") where a lambda belongs",
              "Pass a lambda or a method reference instead");
    }
    try {
      Method method = type.getDeclaredMethod("writeReplace");
      if (method.trySetAccessible()) return method;
      if (type.getClassLoader() == null)
        throw Place.caller()
            .refuse(
                "a captured "
                    + type.getInterfaces()[0].getSimpleName()
                    + " that the JDK has put together",
                "Build it where it is used, or write it as a lambda of your own");
      throw Place.caller()
          .refuse("a lambda in a package that is closed to Linnet", Handles.wayToOpen(type));
    } catch (NoSuchMethodException e) {
      throw Place.caller()
          .refuse(
              "a captured "
                  + type.getInterfaces()[0].getSimpleName()
                  + ", whose code cannot be found",
              "Declare it as a Condition, a Selector or another serializable interface");
    }
  }
}
