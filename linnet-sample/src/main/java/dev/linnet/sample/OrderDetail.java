package dev.linnet.sample;

import dev.linnet.EntityRef;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;

/** One line of an order. */
@Entity(table = "Order Details")
public class OrderDetail {
  @Column(primaryKey = true)
  public int orderId;

  @Column(primaryKey = true)
  public int productId;

  @Column(dbType = "money", nullable = false)
  public BigDecimal unitPrice;

  @Column public short quantity;
  @Column public float discount;

  @Association(thisKey = "orderId", foreignKey = true, deleteOnNull = true)
  public final EntityRef<Order> order = EntityRef.of(this, o -> o.details);

  @Association(thisKey = "productId", foreignKey = true)
  public final EntityRef<Product> product = EntityRef.of(this, p -> p.details);

  /** Returns the price of the line before its discount. */
  public BigDecimal total() {
    return unitPrice.multiply(BigDecimal.valueOf(quantity));
  }
}
