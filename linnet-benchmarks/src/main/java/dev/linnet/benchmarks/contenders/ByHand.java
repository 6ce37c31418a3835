package dev.linnet.benchmarks.contenders;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import javax.sql.DataSource;

/** Hand-written JDBC: constant SQL, typed getters by index, and batches. */
final class ByHand implements Contender {
  private final DataSource pool;

  ByHand(DataSource pool) {
    this.pool = pool;
  }

  @Override
  public Sale byKey(int id) throws SQLException {
    try (Connection connection = pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(Sale.SELECT + " WHERE id = ?")) {
      statement.setInt(1, id);
      try (ResultSet row = statement.executeQuery()) {
        if (!row.next()) throw new NoSuchElementException();
        return sale(row);
      }
    }
  }

  @Override
  public List<Top> top(String city, int quantity) throws SQLException {
    try (Connection connection = pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(Buyer.TOP)) {
      statement.setString(1, city);
      statement.setInt(2, quantity);
      try (ResultSet rows = statement.executeQuery()) {
        var top = new ArrayList<Top>();
        while (rows.next())
          top.add(new Top(rows.getInt(1), rows.getString(2), rows.getBigDecimal(3)));
        return top;
      }
    }
  }

  @Override
  public List<Sale> untracked(int quantity) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      return sales(connection, Sale.SELECT + " WHERE quantity > ?", quantity);
    }
  }

  @Override
  public List<Buyer> graph(int from, int to) throws SQLException {
    try (Connection connection = pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(Buyer.SELECT)) {
      statement.setInt(1, from);
      statement.setInt(2, to);
      var buyers = new ArrayList<Buyer>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          var buyer = new Buyer();
          buyer.id = rows.getInt(1);
          buyer.name = rows.getString(2);
          buyer.city = rows.getString(3);
          buyers.add(buyer);
        }
      }
      return Buyer.link(buyers, sales(connection, Buyer.SALES, from, to));
    }
  }

  @Override
  public List<Sale> insert(int count) throws SQLException {
    var sales = new ArrayList<Sale>();
    try (Connection connection = pool.getConnection();
        PreparedStatement statement =
            connection.prepareStatement(Sale.INSERT, new String[] {"id"})) {
      connection.setAutoCommit(false);
      for (int n = 1; n <= count; n++) {
        Sale sale = Sale.numbered(n);
        sales.add(sale);
        statement.setInt(1, sale.customerId);
        statement.setObject(2, sale.placed);
        statement.setObject(3, sale.shipped, Types.DATE);
        statement.setBigDecimal(4, sale.freight);
        statement.setString(5, sale.city);
        statement.setInt(6, sale.quantity);
        statement.setInt(7, sale.version);
        statement.addBatch();
      }
      statement.executeBatch();
      try (ResultSet keys = statement.getGeneratedKeys()) {
        for (int i = 0; keys.next(); i++) sales.get(i).id = keys.getInt(1);
      }
      connection.commit();
    }
    return sales;
  }

  @Override
  public List<Sale> change(int from, int to) throws SQLException {
    try (Connection connection = pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(Sale.UPDATE)) {
      List<Sale> sales = sales(connection, Sale.SELECT + " WHERE id BETWEEN ? AND ?", from, to);
      connection.setAutoCommit(false);
      for (Sale sale : Sale.changeSome(sales)) {
        statement.setInt(1, sale.quantity);
        statement.setInt(2, sale.version);
        statement.setInt(3, sale.id);
        statement.setInt(4, sale.version - 1);
        statement.addBatch();
      }
      Sale.checkCounts(statement.executeBatch());
      connection.commit();
      return sales;
    }
  }

  private static List<Sale> sales(Connection connection, String sql, int... arguments)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) statement.setInt(i + 1, arguments[i]);
      try (ResultSet rows = statement.executeQuery()) {
        var sales = new ArrayList<Sale>();
        while (rows.next()) sales.add(sale(rows));
        return sales;
      }
    }
  }

  private static Sale sale(ResultSet row) throws SQLException {
    var sale = new Sale();
    sale.id = row.getInt(1);
    sale.customerId = row.getInt(2);
    sale.placed = row.getObject(3, LocalDate.class);
    sale.shipped = row.getObject(4, LocalDate.class);
    sale.freight = row.getBigDecimal(5);
    sale.city = row.getString(6);
    sale.quantity = row.getInt(7);
    sale.version = row.getInt(8);
    return sale;
  }
}
