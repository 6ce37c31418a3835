package dev.linnet.sample;

import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;

/** A group of territories. */
@Entity(table = "Region")
public class Region {
  @Column(primaryKey = true)
  public int regionId;

  @Column(dbType = "char(50)", nullable = false)
  public String regionDescription;

  @Association(otherKey = "regionId")
  public final EntitySet<Territory> territories = EntitySet.of(this, t -> t.region);
}
