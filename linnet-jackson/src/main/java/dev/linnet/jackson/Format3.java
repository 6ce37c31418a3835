package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.linnet.mapping.JsonFormat;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializer;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.UnrolledBeanSerializer;

/** The format of a mapper of Jackson 3. */
record Format3(ObjectMapper mapper) implements JsonFormat {
  @Override
  public String write(Object value, Type type) {
    try {
      return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
    } catch (RuntimeException e) {
      throw failure("write", type, e);
    }
  }

  @Override
  public @Nullable Object read(String json, Type type) {
    try {
      return mapper.readValue(json, mapper.constructType(type));
    } catch (RuntimeException e) {
      throw failure("read", type, e);
    }
  }

  @Override
  public @Nullable String key(Class<?> owner, Field field) {
    try {
      return Property.key(properties(mapper.constructType(owner)), field);
    } catch (RuntimeException e) {
      throw failure("map", owner, e);
    }
  }

  /** Asks the very serializer and deserializer, so that mix-ins and modules count. */
  private List<Property> properties(JavaType type) {
    SerializationContext out = mapper._serializationContext();
    DeserializationContext in = mapper._deserializationContext();
    TypeSerializer typing = out.findTypeSerializer(type);
    BeanDescription bean = out.introspectBeanDescription(type);
    ValueSerializer<?> writer = out.findPrimaryPropertySerializer(type, null);
    if (!(writer instanceof BeanSerializer || writer instanceof UnrolledBeanSerializer)
        || writer.usesObjectId()
        || mapper.isEnabled(SerializationFeature.WRAP_ROOT_VALUE)
        || bean.getClassAnnotations().has(JsonFilter.class)
        || (typing != null && Property.wraps(typing.getTypeInclusion()))) return List.of();
    ValueDeserializer<?> reader = in.findContextualValueDeserializer(type, null);
    JsonInclude.Value usual =
        bean.findPropertyInclusion(out.getDefaultPropertyInclusion(type.getRawClass()));
    var found = new ArrayList<Property>();
    for (var all = writer.properties(); all.hasNext(); ) {
      PropertyWriter property = all.next();
      boolean read =
          reader instanceof AbstractDeserializer
              || (reader instanceof BeanDeserializerBase plain
                  && plain.findProperty(property.getFullName()) != null);
      if (!read || property.getClass() != BeanPropertyWriter.class) continue;
      AnnotatedMember member = property.getMember();
      List<Annotation> annotations = member.annotations().toList();
      JsonInclude.Value own = JsonInclude.Value.from(member.getAnnotation(JsonInclude.class));
      found.add(
          new Property(
              property.getName(), member.getMember(), annotations, usual.withOverrides(own)));
    }
    return found;
  }

  private static IllegalArgumentException failure(String verb, Type type, Exception e) {
    List<JacksonException.Reference> path =
        e instanceof JacksonException mapping ? mapping.getPath() : List.of();
    return Failure.of(
        verb,
        type,
        reason(e),
        path.stream().map(at -> Failure.step(at.from(), at.getPropertyName(), at.getIndex())));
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
