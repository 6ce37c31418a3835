package dev.linnet.example;

import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The part of a product that clients may change. */
@Entity(table = "Products")
class Offer {
  @Column(primaryKey = true, generated = true)
  int productId;

  @Column String productName;
  @Column @Nullable BigDecimal unitPrice;

  @Column(version = true)
  int version;
}
