package dev.linnet.benchmarks.contenders;

import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.jpa.HibernatePersistenceConfiguration;

/** Hibernate: HQL, a fetch join, JDBC batches, and a stateless session where nothing is tracked. */
class WithHibernate implements Contender {
  final SessionFactory factory;

  WithHibernate(DataSource pool) {
    factory =
        new HibernatePersistenceConfiguration("shop")
            .managedClasses(JpaCustomer.class, JpaOrder.class)
            .property(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, pool)
            .property(AvailableSettings.STATEMENT_BATCH_SIZE, 1000)
            .property(AvailableSettings.JAVA_TIME_USE_DIRECT_JDBC, true)
            .createEntityManagerFactory();
  }

  @Override
  public JpaOrder byKey(int id) {
    try (Session session = factory.openSession()) {
      return session.find(JpaOrder.class, id);
    }
  }

  @Override
  public List<Top> top(String city, int quantity) {
    try (StatelessSession session = factory.openStatelessSession()) {
      return session
          .createSelectionQuery(
              "select o.id, c.name, o.freight from JpaOrder o join o.customer c where c.city = ?1 and o.quantity >= ?2 order by o.freight desc, o.id limit 10",
              Top.class)
          .setParameter(1, city)
          .setParameter(2, quantity)
          .getResultList();
    }
  }

  @Override
  public List<JpaOrder> untracked(int quantity) {
    try (StatelessSession session = factory.openStatelessSession()) {
      return session
          .createSelectionQuery("from JpaOrder where quantity > ?1", JpaOrder.class)
          .setParameter(1, quantity)
          .getResultList();
    }
  }

  @Override
  public List<JpaOrder> tracked(int quantity) {
    try (Session session = factory.openSession()) {
      return session
          .createSelectionQuery("from JpaOrder where quantity > ?1", JpaOrder.class)
          .setParameter(1, quantity)
          .getResultList();
    }
  }

  @Override
  public List<JpaCustomer> graph(int from, int to) {
    try (Session session = factory.openSession()) {
      return session
          .createSelectionQuery(
              "from JpaCustomer c left join fetch c.orders where c.id between ?1 and ?2 order by c.id",
              JpaCustomer.class)
          .setParameter(1, from)
          .setParameter(2, to)
          .getResultList();
    }
  }

  @Override
  public List<JpaOrder> insert(int count) {
    return factory.fromTransaction(
        session -> {
          var orders = new ArrayList<JpaOrder>();
          for (int n = 1; n <= count; n++) {
            Sale sale = Sale.numbered(n);
            var order = new JpaOrder();
            order.customer = session.getReference(JpaCustomer.class, sale.customerId);
            order.placed = sale.placed;
            order.shipped = sale.shipped;
            order.freight = sale.freight;
            order.city = sale.city;
            order.quantity = sale.quantity;
            order.version = sale.version;
            session.persist(order);
            orders.add(order);
          }
          return orders;
        });
  }

  @Override
  public List<JpaOrder> change(int from, int to) {
    return factory.fromTransaction(
        session -> {
          List<JpaOrder> orders =
              session
                  .createSelectionQuery("from JpaOrder where id between ?1 and ?2", JpaOrder.class)
                  .setParameter(1, from)
                  .setParameter(2, to)
                  .getResultList();
          for (JpaOrder order : orders) {
            if (order.id % 10 == 0) order.quantity++;
          }
          return orders;
        });
  }

  @Override
  public void close() {
    factory.close();
  }
}
