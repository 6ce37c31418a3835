package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.util.ArrayList;
import java.util.List;

/** Puts {@link Graph#write} before each property of Jackson 2 that could load something. */
@SuppressWarnings("serial")
final class Writing2 extends BeanSerializerModifier {
  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
    var changed = new ArrayList<BeanPropertyWriter>();
    for (BeanPropertyWriter property : properties) {
      // A copy of these two kinds would be an ordinary property.
      boolean special =
          property.isUnwrapping() || property.getAnnotation(JsonAnyGetter.class) != null;
      List<Holder> holders =
          Graph.behind(
              bean.getBeanClass(),
              special || property.getMember() == null ? null : property.getMember().getMember(),
              field -> ClassUtil.checkAndFixAccess(field, true));
      changed.add(
          holders.isEmpty() ? property : new Guarded(property, property.getFullName(), holders));
    }
    return changed;
  }

  private static final class Guarded extends BeanPropertyWriter {
    private final List<Holder> holders;

    Guarded(BeanPropertyWriter property, PropertyName name, List<Holder> holders) {
      super(property, name);
      this.holders = holders;
    }

    @Override
    protected BeanPropertyWriter _new(PropertyName name) {
      return new Guarded(this, name, holders);
    }

    @Override
    public void serializeAsField(Object bean, JsonGenerator out, SerializerProvider context)
        throws Exception {
      graph(context)
          .write(
              bean,
              holders,
              () -> super.serializeAsField(bean, out, context),
              () -> serializeAsOmittedField(bean, out, context));
    }

    @Override
    public void serializeAsElement(Object bean, JsonGenerator out, SerializerProvider context)
        throws Exception {
      graph(context)
          .write(bean, holders, () -> super.serializeAsElement(bean, out, context), out::writeNull);
    }

    private static Graph graph(SerializerProvider context) {
      if (context.getAttribute(Graph.class) == null) context.setAttribute(Graph.class, new Graph());
      return (Graph) context.getAttribute(Graph.class);
    }
  }
}
