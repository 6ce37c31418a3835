package dev.linnet.example;

import dev.linnet.sample.Shop;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The service's queries and its one update. */
@Repository
class Catalog {
  record Spend(String company, long orders, BigDecimal freight) {}

  record Priced(String name, @Nullable BigDecimal price, int version) {
    static Priced of(Offer offer) {
      return new Priced(offer.productName, offer.unitPrice, offer.version);
    }
  }

  private final Shop db;

  Catalog(Shop db) {
    this.db = db;
  }

  @Transactional(readOnly = true)
  List<Spend> spending(String city) {
    return db.customers()
        .where(c -> c.isIn(city))
        .select(
            c -> new Spend(c.companyName, c.orders.count(), c.orders.sumDecimal(o -> o.freight)))
        .orderByDescending(Spend::freight)
        .toList();
  }

  @Transactional(readOnly = true)
  Optional<Priced> product(int id) {
    return db.table(Offer.class).where(o -> o.productId == id).select(Priced::of).findSingle();
  }

  /** Writes without reading first: the version that the client saw decides whether it may. */
  @Transactional
  Priced update(int id, Priced wanted) {
    var offer = new Offer();
    offer.productId = id;
    offer.productName = wanted.name();
    offer.unitPrice = wanted.price();
    offer.version = wanted.version();
    db.table(Offer.class).attachAsModified(offer);
    db.submitChanges();
    return Priced.of(offer);
  }
}
