package dev.linnet.internal.bytecode;

import dev.linnet.TranslationException;
import dev.linnet.internal.bytecode.Footprint.Trait;
import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Works out a {@link Footprint} from instructions alone, so loops and try blocks do not stand in
 * its way.
 */
final class Survey {
  private static final int MOST_METHODS = 40;

  private final Map<Executable, Footprint> seen = new HashMap<>();

  Footprint of(Executable method) {
    if (!Place.isUsers(method.getDeclaringClass())) return Footprint.of(method);
    Footprint known = seen.putIfAbsent(method, Footprint.NONE);
    if (known != null) return known;
    try {
      ClassNode owner = seen.size() > MOST_METHODS ? null : ClassFiles.read(method);
      known =
          owner == null || owner.methods.isEmpty()
              ? Footprint.of(Trait.UNKNOWN)
              : scan(method, owner.methods.get(0).instructions);
    } catch (TranslationException | LinkageError | TypeNotPresentException e) {
      // It names a class that only some of its callers have.
      known = Footprint.of(Trait.UNKNOWN);
    }
    seen.put(method, known);
    return known;
  }

  private Footprint scan(Executable method, InsnList code) {
    Probes.remove(code);
    var symbols = new Symbols(method.getDeclaringClass());
    var reads = new HashSet<Field>();
    var writes = new HashSet<Field>();
    var callees = new LinkedHashSet<Executable>();
    // Without following values, an object counts as the method's own if it has no other of that
    // class.
    var made = new ArrayList<Class<?>>();
    var given = new ArrayList<>(Lambdas.inputs(method));
    if (method instanceof Constructor) made.add(method.getDeclaringClass());
    boolean stores = false;
    boolean checks = false;
    for (AbstractInsnNode insn : code) {
      int op = insn.getOpcode();
      if (insn instanceof FieldInsnNode access) {
        Field field = symbols.field(access.owner, access.name);
        boolean read = op == Opcodes.GETFIELD || op == Opcodes.GETSTATIC;
        (read ? reads : writes).add(field);
        if (read) given.add(field.getType());
      } else if (insn instanceof MethodInsnNode call) {
        Executable callee = symbols.executable(call.owner, call.name, call.desc);
        callees.add(callee);
        checks |=
            callee.getDeclaringClass() == Objects.class
                && call.name.equals("requireNonNull")
                && callee.getParameterCount() == 2;
        if (call.name.equals("iterator")) made.add(Iterator.class);
        else if (callee instanceof Method m && Modifier.isStatic(m.getModifiers()))
          (Place.isUsers(m.getDeclaringClass()) ? given : made).add(m.getReturnType());
      } else if (insn instanceof InvokeDynamicInsnNode call
          && call.bsm.getName().endsWith("etafactory")) {
        var target = (Handle) call.bsmArgs[1];
        callees.add(symbols.executable(target.getOwner(), target.getName(), target.getDesc()));
      } else if (op == Opcodes.NEW) {
        made.add(symbols.type(((TypeInsnNode) insn).desc));
      }
      checks |= op == Opcodes.ATHROW;
      stores |= op >= Opcodes.IASTORE && op <= Opcodes.SASTORE;
    }
    Predicate<Class<?>> own =
        type ->
            made.stream().anyMatch(type::isAssignableFrom)
                && given.stream().noneMatch(type::isAssignableFrom);
    var all =
        new Footprint(
            reads,
            writes,
            stores && given.stream().anyMatch(Class::isArray) ? Set.of(Trait.CHANGES) : Set.of());
    if (checks) all = all.and(Footprint.of(Trait.THROWS));
    for (Executable callee : callees) {
      if (!Library.changesOnlyItsReceiver(callee) || !own.test(callee.getDeclaringClass()))
        all = all.and(of(callee));
    }
    Set<Field> outside =
        all.writes().stream()
            .filter(
                field ->
                    Modifier.isStatic(field.getModifiers()) || !own.test(field.getDeclaringClass()))
            .collect(Collectors.toSet());
    return new Footprint(all.reads(), outside, all.traits());
  }
}
