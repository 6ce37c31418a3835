package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Has Jackson 2 fill an entity's own sets and deferred columns, where it would replace them. */
@SuppressWarnings("serial")
final class Reading2 extends BeanDeserializerModifier {
  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
    for (BeanPropertyDefinition defined : bean.findProperties()) {
      SettableBeanProperty property = builder.findProperty(defined.getFullName());
      if (property == null || property instanceof CreatorProperty || !defined.hasField()) continue;
      Holder holder =
          Holder.all(bean.getBeanClass()).stream()
              .filter(candidate -> candidate.has(defined.getField().getMember()))
              .findFirst()
              .orElse(null);
      if (holder == null) continue;
      if (isHidden(config, bean, defined, holder)) {
        builder.removeProperty(defined.getFullName());
        builder.addIgnorable(defined.getName());
      } else if (property.getType().hasRawClass(holder.field().getType())) {
        ClassUtil.checkAndFixAccess(holder.field(), true);
        builder.addOrReplaceProperty(new Filling(property, holder), true);
      }
    }
    return builder;
  }

  /** The module named the field, which must not open it to JSON if the class does not. */
  private static boolean isHidden(
      DeserializationConfig config,
      BeanDescription bean,
      BeanPropertyDefinition defined,
      Holder holder) {
    AnnotatedField field = defined.getField();
    if (field.hasAnnotation(JsonProperty.class)) return false;
    for (AnnotatedMethod method : bean.getClassInfo().memberMethods()) {
      if (holder.has(method.getMember())
          && config.getAnnotationIntrospector().hasIgnoreMarker(method)) return true;
    }
    var visibility = config.getDefaultVisibilityChecker(bean.getBeanClass(), bean.getClassInfo());
    return !defined.hasGetter() && !defined.hasSetter() && !visibility.isFieldVisible(field);
  }

  private static final class Filling extends SettableBeanProperty.Delegating {
    private final Holder holder;

    Filling(SettableBeanProperty property, Holder holder) {
      super(property);
      this.holder = holder;
    }

    @Override
    protected SettableBeanProperty withDelegate(SettableBeanProperty property) {
      return new Filling(property, holder);
    }

    @Override
    public void deserializeAndSet(JsonParser in, DeserializationContext context, Object entity)
        throws IOException {
      set(entity, delegate.deserialize(in, context));
    }

    @Override
    public void set(Object entity, @Nullable Object read) throws IOException {
      if (!Graph.fill(holder.in(entity), read)) delegate.set(entity, read);
    }
  }
}
