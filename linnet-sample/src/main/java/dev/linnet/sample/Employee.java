package dev.linnet.sample;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Someone who takes orders. */
@Entity(table = "Employees")
public class Employee {
  @Column(primaryKey = true, generated = true)
  public int employeeId;

  @Column(dbType = "varchar(20)", nullable = false)
  public String lastName;

  @Column(dbType = "varchar(10)", nullable = false)
  public String firstName;

  @Column(dbType = "varchar(30)")
  public @Nullable String title;

  @Column(dbType = "varchar(25)")
  public @Nullable String titleOfCourtesy;

  @Column public @Nullable LocalDateTime birthDate;
  @Column public @Nullable LocalDateTime hireDate;

  @Column(dbType = "varchar(60)")
  public @Nullable String address;

  @Column(dbType = "varchar(15)")
  public @Nullable String city;

  @Column(dbType = "varchar(15)")
  public @Nullable String region;

  @Column(dbType = "varchar(10)")
  public @Nullable String postalCode;

  @Column(dbType = "varchar(15)")
  public @Nullable String country;

  @Column(dbType = "varchar(24)")
  public @Nullable String homePhone;

  @Column(dbType = "varchar(4)")
  public @Nullable String extension;

  @Column public byte @Nullable [] photo;
  @Column public @Nullable String notes;
  @Column public @Nullable Integer reportsTo;

  @Column(dbType = "varchar(255)")
  public @Nullable String photoPath;

  @Association(thisKey = "reportsTo", foreignKey = true)
  public final EntityRef<Employee> manager = EntityRef.of(this, e -> e.reports);

  @Association(otherKey = "reportsTo")
  public final EntitySet<Employee> reports = EntitySet.of(this, e -> e.manager);

  @Association(otherKey = "employeeId")
  public final EntitySet<Order> orders = EntitySet.of(this, o -> o.employee);

  @Association(otherKey = "employeeId")
  public final EntitySet<EmployeeTerritory> territories = EntitySet.of(this, e -> e.employee);

  /** Returns the first and the last name. */
  public String fullName() {
    return firstName + " " + lastName;
  }
}
