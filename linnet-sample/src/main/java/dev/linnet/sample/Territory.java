package dev.linnet.sample;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;

/** An area of sales. */
@Entity(table = "Territories")
public class Territory {
  @Column(primaryKey = true, dbType = "varchar(20)")
  public String territoryId;

  @Column(dbType = "char(50)", nullable = false)
  public String territoryDescription;

  @Column public int regionId;

  @Association(thisKey = "regionId", foreignKey = true)
  public final EntityRef<Region> region = EntityRef.of(this, r -> r.territories);

  @Association(otherKey = "territoryId")
  public final EntitySet<EmployeeTerritory> employees = EntitySet.of(this, e -> e.territory);
}
