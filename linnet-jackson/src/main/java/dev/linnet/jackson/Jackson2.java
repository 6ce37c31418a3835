package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.linnet.mapping.JsonFormat;
import java.util.Objects;

/** Makes a format for JSON columns from a mapper of Jackson 2. */
public final class Jackson2 {
  private Jackson2() {}

  /** Returns a format that writes and reads just as a mapper does. Do not change it afterwards. */
  public static JsonFormat format(ObjectMapper mapper) {
    return new Format2(Objects.requireNonNull(mapper, "mapper"));
  }

  /** Returns a new builder with the settings of {@link JacksonFormat}, to add your own to. */
  public static JsonMapper.Builder builder() {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Stored.DIGITS)
                    .maxNestingDepth(Stored.DEPTH)
                    .build())
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(Stored.DEPTH).build())
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();
    JsonMapper.Builder builder =
        JsonMapper.builder(factory)
            .visibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
            .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY, MapperFeature.USE_STD_BEAN_NAMING)
            .disable(
                MapperFeature.SORT_CREATOR_PROPERTIES_FIRST, MapperFeature.USE_GETTERS_AS_SETTERS)
            .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
            .disable(
                SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                SerializationFeature.WRITE_DATES_WITH_CONTEXT_TIME_ZONE,
                SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .enable(
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(
                DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                DeserializationFeature.ACCEPT_FLOAT_AS_INT,
                DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES);
    // Without one of these, Jackson refuses its types and names the jar that is missing.
    if (JacksonFormat.has("com.fasterxml.jackson.datatype.jsr310.JavaTimeModule"))
      builder.addModules(new JavaTimeModule());
    if (JacksonFormat.has("com.fasterxml.jackson.datatype.jdk8.Jdk8Module"))
      builder.addModules(new Jdk8Module());
    return builder.addModule(new Stored2());
  }

  static JsonFormat stored() {
    return format(builder().build());
  }
}
