package dev.linnet.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import dev.linnet.Deferred;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Has Jackson 2 write and read a {@link Deferred} as its value. */
final class Deferred2 {
  private Deferred2() {}

  static final class Out extends JsonSerializer<Deferred<?>> implements ContextualSerializer {
    private final JavaType content;

    Out(JavaType content) {
      this.content = content;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Class<Deferred<?>> handledType() {
      return (Class<Deferred<?>>) (Class<?>) Deferred.class;
    }

    @Override
    public JsonSerializer<?> createContextual(
        SerializerProvider context, @Nullable BeanProperty property) {
      return property != null && property.getType().hasRawClass(Deferred.class)
          ? new Out(property.getType().containedTypeOrUnknown(0))
          : this;
    }

    @Override
    public void serialize(Deferred<?> holder, JsonGenerator out, SerializerProvider context)
        throws IOException {
      Object value = holder.get();
      if (value == null) {
        out.writeNull();
        return;
      }
      JavaType type = context.constructSpecializedType(content, value.getClass());
      context.findTypedValueSerializer(type, true, null).serialize(value, out, context);
    }
  }

  static final class In extends JsonDeserializer<Deferred<?>> implements ContextualDeserializer {
    private final JavaType content;

    In(JavaType content) {
      this.content = content;
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      return new In(context.getContextualType().containedTypeOrUnknown(0));
    }

    @Override
    public Deferred<?> deserialize(JsonParser in, DeserializationContext context)
        throws IOException {
      return Graph.deferred(context.readValue(in, content));
    }

    @Override
    public Deferred<?> getNullValue(DeserializationContext context) {
      return Graph.deferred(null);
    }
  }
}
