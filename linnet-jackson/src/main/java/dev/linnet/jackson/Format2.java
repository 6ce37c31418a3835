package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import dev.linnet.mapping.JsonFormat;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The format of a mapper of Jackson 2. */
record Format2(ObjectMapper mapper) implements JsonFormat {
  @Override
  public String write(Object value, Type type) {
    try {
      return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
    } catch (IOException | RuntimeException e) {
      throw failure("write", type, e);
    }
  }

  @Override
  public @Nullable Object read(String json, Type type) {
    try {
      return mapper.readValue(json, mapper.constructType(type));
    } catch (IOException | RuntimeException e) {
      throw failure("read", type, e);
    }
  }

  @Override
  public @Nullable String key(Class<?> owner, Field field) {
    try {
      return Property.key(properties(mapper.constructType(owner)), field);
    } catch (IOException | RuntimeException e) {
      throw failure("map", owner, e);
    }
  }

  /** Asks the very serializer and deserializer, so that mix-ins and modules count. */
  private List<Property> properties(JavaType type) throws IOException {
    SerializerProvider out = mapper.getSerializerProviderInstance();
    DeserializationContext in =
        ((DefaultDeserializationContext) mapper.getDeserializationContext())
            .createDummyInstance(mapper.getDeserializationConfig());
    TypeSerializer typing = out.findTypeSerializer(type);
    BeanDescription bean = out.getConfig().introspect(type);
    if (!(out.findPrimaryPropertySerializer(type, null) instanceof BeanSerializer writer)
        || writer.usesObjectId()
        || mapper.isEnabled(SerializationFeature.WRAP_ROOT_VALUE)
        || bean.getClassAnnotations().has(JsonFilter.class)
        || (typing != null && Property.wraps(typing.getTypeInclusion()))) return List.of();
    JsonDeserializer<?> reader = in.findContextualValueDeserializer(type, null);
    JsonInclude.Value usual =
        bean.findPropertyInclusion(out.getDefaultPropertyInclusion(type.getRawClass()));
    var found = new ArrayList<Property>();
    for (var all = writer.properties(); all.hasNext(); ) {
      PropertyWriter property = all.next();
      boolean read =
          reader instanceof AbstractDeserializer
              || (reader instanceof BeanDeserializerBase plain
                  && plain.findProperty(property.getName()) != null);
      if (!read || property.getClass() != BeanPropertyWriter.class) continue;
      AnnotatedMember member = property.getMember();
      var annotations = new ArrayList<Annotation>();
      member.getAllAnnotations().annotations().forEach(annotations::add);
      JsonInclude.Value own = JsonInclude.Value.from(member.getAnnotation(JsonInclude.class));
      found.add(
          new Property(
              property.getName(), member.getMember(), annotations, usual.withOverrides(own)));
    }
    return found;
  }

  private static IllegalArgumentException failure(String verb, Type type, Exception e) {
    List<JsonMappingException.Reference> path =
        e instanceof JsonMappingException mapping ? mapping.getPath() : List.of();
    return Failure.of(
        verb,
        type,
        reason(e),
        path.stream().map(at -> Failure.step(at.getFrom(), at.getFieldName(), at.getIndex())));
  }

  private static String reason(Throwable e) {
    if (e instanceof InvalidDefinitionException wrong) return wrong.getOriginalMessage();
    if (e instanceof InvalidTypeIdException) return Failure.SUBTYPE;
    if (e instanceof MismatchedInputException wrong)
      return Failure.mismatch(wrong.getTargetType(), wrong.getOriginalMessage());
    if (e instanceof InputCoercionException) return Failure.RANGE;
    if (e instanceof StreamConstraintsException) return Failure.LIMIT;
    if (e instanceof StreamReadException) return Failure.MALFORMED;
    return e.getCause() instanceof JacksonException cause ? reason(cause) : Failure.thrown(e);
  }
}
