package dev.linnet.test.fault;

import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;

/** An entity for the suites that each make its table in their own way. */
@Entity(table = "item")
class Item {
  @Column(primaryKey = true)
  int id;

  @Column int stock;
}
