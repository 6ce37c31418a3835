package dev.linnet.internal.catalog;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.internal.model.AssociationModel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One end of an association. The other end's table is looked up only when it is first needed. */
public final class Relation {
  private final EntityType owner;
  private final AssociationModel model;
  private volatile @Nullable Link link;

  Relation(EntityType owner, AssociationModel model) {
    this.owner = owner;
    this.model = model;
  }

  public AssociationModel model() {
    return model;
  }

  public @Nullable Link linkIfKnown() {
    return link;
  }

  public Link link(Entities entities) {
    Link known = link;
    if (known == null) {
      EntityType target = entities.of(Objects.requireNonNull(model.target()));
      synchronized (this) {
        // Joins are shared by the identity of their link.
        if (link == null)
          link =
              new Link(
                  model,
                  owner,
                  owner.columns(model.thisKey()),
                  target,
                  target.columns(model.otherKey()));
        known = link;
      }
    }
    return known;
  }

  /** Returns this end of an entity, creating it if the class left the member null. */
  public Object end(Object entity, int index) {
    Object end = owner.access().end(entity, index);
    if (end == null) {
      end = model.isSet() ? new EntitySet<>() : new EntityRef<>();
      model.property().write(entity, end);
    }
    return end;
  }
}
