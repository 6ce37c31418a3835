package dev.linnet.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Jackson.class)
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // Jackson uses them
record KeyTest(Jackson jackson) {
  record Inner(String city) {}

  record Plain(
      String theme,
      @JsonProperty("sz") int size,
      @JsonInclude(JsonInclude.Include.NON_NULL) Inner inner) {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  @tools.jackson.databind.annotation.JsonNaming(
      tools.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Snake(String fontName) {}

  static class Base {
    private String name;

    public String getName() {
      return name;
    }
  }

  static class Bean extends Base {
    private int size;
    private String mark;

    @JsonProperty("sign")
    public String getMark() {
      return mark;
    }
  }

  @JsonIgnoreProperties("listed")
  static class Odd {
    @JsonIgnore String ignored;
    String listed;
    transient String passing;
    String computed;

    @JsonAlias("old")
    String aliased;

    @JsonFormat(shape = JsonFormat.Shape.STRING)
    int formatted;

    @JsonUnwrapped Inner unwrapped;
    @JsonRawValue String raw;

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    String unread;

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    String neverNull;

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    int sparse;

    String aliasedBySetter;

    @JsonSerialize(using = ToStringSerializer.class)
    @tools.jackson.databind.annotation.JsonSerialize(
        using = tools.jackson.databind.ser.std.ToStringSerializer.class)
    int written;

    @JsonDeserialize(as = ArrayList.class)
    @tools.jackson.databind.annotation.JsonDeserialize(as = ArrayList.class)
    List<String> read;

    public String getComputed() {
      return computed.trim();
    }

    @JsonAlias("older")
    public void setAliasedBySetter(String value) {
      aliasedBySetter = value;
    }
  }

  record Trimmed(String name) {
    @Override
    public String name() {
      return name.trim();
    }
  }

  record Aliased(@JsonAlias("old") String name) {}

  record Single(@JsonValue String name) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Row(String name) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  record Wrapped(String name) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  record Typed(String name) {}

  @JsonSerialize(using = ToStringSerializer.class)
  @tools.jackson.databind.annotation.JsonSerialize(
      using = tools.jackson.databind.ser.std.ToStringSerializer.class)
  record Custom(String name) {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record ForTwo(String fontName) {}

  record ForThree(
      @tools.jackson.databind.annotation.JsonSerialize(
              using = tools.jackson.databind.ser.std.ToStringSerializer.class)
          int size) {}

  private List<String> keys(Class<?> owner) {
    var format = jackson.stored();
    return Code.fields(owner).map(field -> format.key(owner, field)).toList();
  }

  @Test
  void keysFollowAnnotations() {
    assertThat(keys(Plain.class)).containsExactly("theme", "sz", "inner");
    assertThat(keys(Snake.class)).containsExactly("font_name");
    assertThat(keys(Bean.class)).containsExactly("size", "sign", "name");
    assertThat(keys(Typed.class)).containsExactly("name");
  }

  @Test
  void aFieldThatIsNotPlainHasNoKey() {
    for (Class<?> owner : List.of(Odd.class, Trimmed.class, Aliased.class))
      assertThat(keys(owner)).as(owner.getName()).containsOnlyNulls();
  }

  @Test
  void anOwnerThatIsNoPlainObjectHasNoKeys() {
    for (Class<?> owner : List.of(Single.class, Row.class, Wrapped.class, Custom.class))
      assertThat(keys(owner)).as(owner.getName()).containsOnlyNulls();
  }

  @Test
  void keysFollowAMapperOfYourOwn() throws Exception {
    var format =
        jackson == Jackson.TWO
            ? Jackson2.format(
                new com.fasterxml.jackson.databind.ObjectMapper()
                    .setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE))
            : Jackson3.format(
                tools.jackson.databind.json.JsonMapper.builder()
                    .propertyNamingStrategy(
                        tools.jackson.databind.PropertyNamingStrategies.UPPER_CAMEL_CASE)
                    .build());
    assertThat(format.key(Inner.class, Inner.class.getDeclaredField("city"))).isEqualTo("City");
    assertThat(format.key(Bean.class, Bean.class.getDeclaredField("size"))).isNull();
    assertThat(format.write(new Inner("Rome"), Inner.class)).isEqualTo("{\"City\":\"Rome\"}");
  }

  @Test
  void theOtherJacksonsAnnotationsAreRefused() {
    Object value = jackson == Jackson.TWO ? new ForThree(1) : new ForTwo("serif");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> jackson.stored().write(value, value.getClass()))
        .withMessageContaining("the other Jackson's");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> jackson.stored().read("{}", value.getClass()))
        .withMessageContaining("the other Jackson's");
  }
}
