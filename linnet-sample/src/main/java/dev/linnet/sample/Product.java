package dev.linnet.sample;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Something that is sold. */
@Entity(table = "Products")
public class Product {
  @Column(primaryKey = true, generated = true)
  public int productId;

  @Column(dbType = "varchar(40)", nullable = false)
  public String productName;

  @Column public @Nullable Integer supplierId;
  @Column public @Nullable Integer categoryId;

  @Column(dbType = "varchar(20)")
  public @Nullable String quantityPerUnit;

  @Column(dbType = "money")
  public @Nullable BigDecimal unitPrice;

  @Column public @Nullable Short unitsInStock;
  @Column public @Nullable Short unitsOnOrder;
  @Column public @Nullable Short reorderLevel;
  @Column public boolean discontinued;

  @Association(thisKey = "supplierId", foreignKey = true)
  public final EntityRef<Supplier> supplier = EntityRef.of(this, s -> s.products);

  @Association(thisKey = "categoryId", foreignKey = true)
  public final EntityRef<Category> category = EntityRef.of(this, c -> c.products);

  @Association(otherKey = "productId")
  public final EntitySet<OrderDetail> details = EntitySet.of(this, o -> o.product);
}
