package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.Field;
import java.time.Month;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Applies {@link Stored} to Jackson 3. */
@SuppressWarnings("serial")
final class Stored3 extends SimpleModule {
  Stored3() {
    super(Stored3.class.getName());
    // Sets and maps keep their order, so that one that is left alone is written as it was read.
    addAbstractTypeMapping(Set.class, LinkedHashSet.class);
    addAbstractTypeMapping(Map.class, LinkedHashMap.class);
    addSerializer(Month.class, ToStringSerializer.instance); // by name, as any other enum
    setDeserializerModifier(new Zeros());
  }

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.insertAnnotationIntrospector(new Names());
  }

  private static final class Names extends NopAnnotationIntrospector {
    @Override
    public @Nullable String findImplicitPropertyName(
        MapperConfig<?> config, AnnotatedMember member) {
      Stored.check(member.getDeclaringClass(), Stored.JACKSON_3, Stored.JACKSON_2);
      Stored.check(member.getAnnotated(), Stored.JACKSON_3, Stored.JACKSON_2);
      return Stored.name(member.getAnnotated());
    }
  }

  private static final class Zeros extends ValueDeserializerModifier {
    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config,
        BeanDescription.Supplier described,
        BeanDeserializerBuilder builder) {
      BeanDescription bean = described.get();
      JsonInclude.Value usual =
          bean.findPropertyInclusion(config.getDefaultPropertyInclusion(bean.getBeanClass()));
      var fields = new ArrayList<Field>();
      for (BeanPropertyDefinition property : bean.findProperties()) {
        AnnotatedField field = property.getField();
        if (field == null
            || !Stored.canZero(field.getAnnotated())
            || builder.findProperty(property.getFullName()) == null
            || Property.hidesValues(usual.withOverrides(property.findInclusion()))) continue;
        field.fixAccess(true);
        fields.add(field.getAnnotated());
      }
      if (fields.isEmpty() || !builder.getValueInstantiator().canCreateUsingDefault())
        return builder;
      builder.setValueInstantiator(
          new ValueInstantiator.Delegating(builder.getValueInstantiator()) {
            @Override
            public Object createUsingDefault(DeserializationContext context) {
              return Stored.zero(super.createUsingDefault(context), fields);
            }
          });
      return builder;
    }
  }
}
