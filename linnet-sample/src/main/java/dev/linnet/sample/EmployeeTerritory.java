package dev.linnet.sample;

import dev.linnet.EntityRef;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;

/** Says that an employee serves a territory. */
@Entity(table = "EmployeeTerritories")
public class EmployeeTerritory {
  @Column(primaryKey = true)
  public int employeeId;

  @Column(primaryKey = true, dbType = "varchar(20)")
  public String territoryId;

  @Association(thisKey = "employeeId", foreignKey = true, deleteOnNull = true)
  public final EntityRef<Employee> employee = EntityRef.of(this, e -> e.territories);

  @Association(thisKey = "territoryId", foreignKey = true, deleteOnNull = true)
  public final EntityRef<Territory> territory = EntityRef.of(this, t -> t.employees);
}
