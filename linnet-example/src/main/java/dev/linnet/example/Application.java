package dev.linnet.example;

import dev.linnet.Database;
import dev.linnet.sample.Shop;
import dev.linnet.sample.ShopData;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
public class Application {
  public static void main(String[] arguments) {
    SpringApplication.run(Application.class, arguments);
  }

  /**
   * Gives an empty database the shop, and its products a version. A real service would leave that
   * to its migrations.
   */
  @Bean
  InitializingBean sampleData(Database database) {
    return () -> {
      try (var db = new Shop(database)) {
        if (db.executeQuery(
                    Long.class,
                    "SELECT COUNT(*) FROM information_schema.tables WHERE table_name = 'Products'")
                .get(0)
            > 0) return;
        ShopData.create(database);
        db.executeCommand("ALTER TABLE \"Products\" ADD \"version\" INT DEFAULT 1 NOT NULL");
      }
    };
  }
}
