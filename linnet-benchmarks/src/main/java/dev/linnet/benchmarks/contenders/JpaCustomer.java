package dev.linnet.benchmarks.contenders;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A customer for Hibernate and Jinq. */
@Entity
@Table(name = "customers")
@SuppressWarnings("NullAway.Init") // Hibernate sets the fields
public class JpaCustomer implements Contender.Result {
  @Id int id;
  String name;
  String city;

  @OneToMany(mappedBy = "customer")
  @OrderBy("id")
  List<JpaOrder> orders;

  public int getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public String getCity() {
    return city;
  }

  @Override
  public List<@Nullable Object> values() {
    return Buyer.values(id, name, city, orders);
  }
}
