package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies {@link Stored} to Jackson 2. */
@SuppressWarnings("serial")
final class Stored2 extends SimpleModule {
  Stored2() {
    super(Stored2.class.getName());
    // Sets and maps keep their order, so that one that is left alone is written as it was read.
    addAbstractTypeMapping(Set.class, LinkedHashSet.class);
    addAbstractTypeMapping(Map.class, LinkedHashMap.class);
    setDeserializerModifier(new Zeros());
  }

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.insertAnnotationIntrospector(new Names());
  }

  private static final class Names extends NopAnnotationIntrospector {
    @Override
    public @Nullable String findImplicitPropertyName(AnnotatedMember member) {
      Stored.check(member.getDeclaringClass(), Stored.JACKSON_2, Stored.JACKSON_3);
      Stored.check(member.getAnnotated(), Stored.JACKSON_2, Stored.JACKSON_3);
      return Stored.name(member.getAnnotated());
    }
  }

  private static final class Zeros extends BeanDeserializerModifier {
    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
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
            public Object createUsingDefault(DeserializationContext context) throws IOException {
              return Stored.zero(super.createUsingDefault(context), fields);
            }
          });
      return builder;
    }
  }
}
