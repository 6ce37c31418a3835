package dev.linnet.jackson;

import dev.linnet.Deferred;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;

/** Has Jackson 3 write and read a {@link Deferred} as its value. */
final class Deferred3 {
  private Deferred3() {}

  static final class Out extends ValueSerializer<Deferred<?>> {
    private final JavaType content;

    Out(JavaType content) {
      this.content = content;
    }

    @Override
    public Class<?> handledType() {
      return Deferred.class;
    }

    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
      return property != null && property.getType().hasRawClass(Deferred.class)
          ? new Out(property.getType().containedTypeOrUnknown(0))
          : this;
    }

    @Override
    public void serialize(Deferred<?> holder, JsonGenerator out, SerializationContext context) {
      Object value = holder.get();
      if (value == null) {
        out.writeNull();
        return;
      }
      JavaType type = context.constructSpecializedType(content, value.getClass());
      context.findTypedValueSerializer(type, true).serialize(value, out, context);
    }
  }

  static final class In extends ValueDeserializer<Deferred<?>> {
    private final JavaType content;

    In(JavaType content) {
      this.content = content;
    }

    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      return new In(context.getContextualType().containedTypeOrUnknown(0));
    }

    @Override
    public Deferred<?> deserialize(JsonParser in, DeserializationContext context) {
      return Graph.deferred(context.readValue(in, content));
    }

    @Override
    public Deferred<?> getNullValue(DeserializationContext context) {
      return Graph.deferred(null);
    }
  }
}
