package dev.linnet.benchmarks.contenders;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order for Hibernate and Jinq. */
@Entity
@Table(name = "orders")
@SuppressWarnings("NullAway.Init") // Hibernate sets the fields
public class JpaOrder implements Contender.Result {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  int id;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "customer_id")
  JpaCustomer customer;

  LocalDate placed;
  @Nullable LocalDate shipped;
  BigDecimal freight;
  String city;
  int quantity;
  @Version int version;

  public int getId() {
    return id;
  }

  public JpaCustomer getCustomer() {
    return customer;
  }

  public BigDecimal getFreight() {
    return freight;
  }

  public int getQuantity() {
    return quantity;
  }

  @Override
  public List<@Nullable Object> values() {
    return Arrays.asList(id, customer.getId(), placed, shipped, freight, city, quantity, version);
  }
}
