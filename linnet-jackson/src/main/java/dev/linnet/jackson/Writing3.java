package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.util.ClassUtil;

/** Puts {@link Graph#write} before each property of Jackson 3 that could load something. */
@SuppressWarnings("serial")
final class Writing3 extends ValueSerializerModifier {
  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config,
      BeanDescription.Supplier bean,
      List<BeanPropertyWriter> properties) {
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
    public void serializeAsProperty(Object bean, JsonGenerator out, SerializationContext context)
        throws Exception {
      graph(context)
          .write(
              bean,
              holders,
              () -> super.serializeAsProperty(bean, out, context),
              () -> serializeAsOmittedProperty(bean, out, context));
    }

    @Override
    public void serializeAsElement(Object bean, JsonGenerator out, SerializationContext context)
        throws Exception {
      graph(context)
          .write(bean, holders, () -> super.serializeAsElement(bean, out, context), out::writeNull);
    }

    private static Graph graph(SerializationContext context) {
      if (context.getAttribute(Graph.class) == null) context.setAttribute(Graph.class, new Graph());
      return (Graph) context.getAttribute(Graph.class);
    }
  }
}
