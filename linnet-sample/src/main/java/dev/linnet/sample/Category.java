package dev.linnet.sample;

import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import org.jspecify.annotations.Nullable;

/** A kind of product. */
@Entity(table = "Categories")
public class Category {
  @Column(primaryKey = true, generated = true)
  public int categoryId;

  @Column(dbType = "varchar(15)", nullable = false)
  public String categoryName;

  @Column public @Nullable String description;
  @Column public byte @Nullable [] picture;

  @Association(otherKey = "categoryId")
  public final EntitySet<Product> products = EntitySet.of(this, p -> p.category);
}
