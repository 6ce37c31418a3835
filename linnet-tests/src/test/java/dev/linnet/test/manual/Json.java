package dev.linnet.test.manual;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;

/** The manual's Jackson set-up. */
public final class Json {
  private Json() {}

  /** Jackson leaves a value out if its filter equals it. */
  @SuppressWarnings("EqualsHashCode")
  static class NotLoaded {
    @Override
    public boolean equals(Object set) {
      return !(set instanceof EntitySet<?> s && s.isLoaded());
    }
  }

  public static ObjectMapper mapper() {
    var json = new ObjectMapper();
    // A reference travels as its key column, so there is no cycle.
    json.configOverride(EntityRef.class).setIsIgnoredType(true);
    // A set is written only if it is loaded, and is read into the entity's own set.
    json.configOverride(EntitySet.class)
        .setMergeable(true)
        .setIncludeAsProperty(JsonInclude.Value.empty().withValueFilter(NotLoaded.class));
    return json;
  }
}
