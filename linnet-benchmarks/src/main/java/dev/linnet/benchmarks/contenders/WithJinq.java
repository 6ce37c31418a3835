package dev.linnet.benchmarks.contenders;

import java.util.List;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.jinq.jpa.JinqJPAStreamProvider;
import org.jinq.tuples.Tuple3;

/** Jinq's lambdas over Hibernate, which does the rest of its work. */
final class WithJinq extends WithHibernate {
  private final JinqJPAStreamProvider streams = new JinqJPAStreamProvider(factory);

  WithJinq(DataSource pool) {
    super(pool);
    // It would otherwise filter in memory without a word.
    streams.setHint("exceptionOnTranslationFail", true);
  }

  @Override
  public JpaOrder byKey(int id) {
    try (Session session = factory.openSession()) {
      return streams.streamAll(session, JpaOrder.class).where(o -> o.getId() == id).getOnlyValue();
    }
  }

  @Override
  public List<Top> top(String city, int quantity) {
    try (Session session = factory.openSession()) {
      return streams
          .streamAll(session, JpaOrder.class)
          .where(o -> o.getCustomer().getCity().equals(city) && o.getQuantity() >= quantity)
          .sortedBy(o -> o.getId())
          .sortedDescendingBy(o -> o.getFreight())
          .select(o -> new Tuple3<>(o.getId(), o.getCustomer().getName(), o.getFreight()))
          .limit(10)
          .toList()
          .stream()
          .map(row -> new Top(row.getOne(), row.getTwo(), row.getThree()))
          .toList();
    }
  }

  @Override
  public List<JpaOrder> tracked(int quantity) {
    try (Session session = factory.openSession()) {
      return streams
          .streamAll(session, JpaOrder.class)
          .setHint("automaticPageSize", 0)
          .where(o -> o.getQuantity() > quantity)
          .toList();
    }
  }
}
