package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.DeferredLoading;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.LoadOptions;
import dev.linnet.MappingException;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.mapping.Inheritance;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Plain;
import dev.linnet.test.support.WriteSuite;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InheritanceTest extends WriteSuite {
  interface Motorised {
    int power();
  }

  /** A mapped superclass: it has members, but no table. */
  abstract static class Keyed {
    @Column(primaryKey = true, generated = true)
    int id;
  }

  @Entity(table = "vehicle")
  @Inheritance(code = "B", type = Bike.class, isDefault = true)
  @Inheritance(code = "C", type = Car.class)
  @Inheritance(code = "T", type = Taxi.class)
  @Inheritance(code = "L", type = Lorry.class)
  abstract static class Vehicle extends Keyed {
    @Column(discriminator = true)
    String kind;

    @Column String name;
    @Column Integer ownerId;

    @Association(thisKey = "ownerId", foreignKey = true)
    final EntityRef<Owner> owner = EntityRef.of(this, o -> o.vehicles);

    abstract int wheels();

    String label() {
      return name;
    }
  }

  static class Bike extends Vehicle {
    @Override
    int wheels() {
      return 2;
    }
  }

  abstract static class Motor extends Vehicle implements Motorised {
    @Column int horses;

    @Override
    public int power() {
      return horses;
    }

    @Override
    int wheels() {
      return 4;
    }
  }

  static class Car extends Motor {
    @Column(name = "capacity")
    int seats;
  }

  static class Taxi extends Car {
    @Column Integer driverId;

    @Association(thisKey = "driverId", foreignKey = true)
    final EntityRef<Owner> driver = EntityRef.of(this, o -> o.taxis);

    @Override
    String label() {
      return "Taxi " + super.label();
    }
  }

  static class Lorry extends Motor {
    @Column(name = "capacity")
    int tons;

    @Override
    int wheels() {
      return 4 + tons;
    }
  }

  static class Scooter extends Bike {}

  @Entity(table = "owner")
  static class Owner extends Keyed {
    @Column Integer favouriteId;

    @Association(otherKey = "ownerId")
    final EntitySet<Vehicle> vehicles = EntitySet.of(this, v -> v.owner);

    @Association(otherKey = "ownerId")
    final EntitySet<Car> cars = new EntitySet<>();

    @Association(otherKey = "driverId")
    final EntitySet<Taxi> taxis = EntitySet.of(this, t -> t.driver);

    @Association(thisKey = "favouriteId")
    final EntityRef<Car> favourite = new EntityRef<>();
  }

  private final Owner owner = new Owner();
  private final List<Vehicle> all =
      List.of(new Bike(), new Car(), new Taxi(), new Lorry(), new Bike());

  @BeforeEach
  void insert() {
    database.schema(Vehicle.class).createTables();
    for (int i = 0; i < all.size(); i++) {
      all.get(i).name = "v" + i;
      if (all.get(i) instanceof Motor motor) motor.horses = 100 * i;
    }
    ((Car) all.get(1)).seats = 5;
    ((Lorry) all.get(3)).tons = 8;
    ((Taxi) all.get(2)).driver.set(owner);
    owner.vehicles.addAll(all.subList(0, 4));
    Shop db = open();
    db.table(Owner.class).insertOnSubmit(owner);
    db.submitChanges();
    db.table(Vehicle.class).insertOnSubmit(all.get(4));
    db.submitChanges();
    scratch.execute("UPDATE [vehicle] SET [kind] = 'unknown' WHERE [name] = 'v4'");
    all.get(4).kind = "unknown";
    sent();
  }

  private void check(Function<Query<Vehicle>, Object> query) {
    Object expected = Plain.of(query.apply(Query.of(all)), false);
    assertThat(expected).isNotEqualTo(List.of());
    assertThat(Plain.of(query.apply(open().table(Vehicle.class)), false)).isEqualTo(expected);
  }

  @Test
  void insertsSetTheCodeAndRowsComeBackAsTheirClass() {
    assertThat(rows("SELECT [kind], [horses], [capacity] FROM [vehicle] ORDER BY [name]"))
        .containsExactly("B,null,null", "C,100,5", "T,200,0", "L,300,8", "unknown,null,null");
    check(q -> q);
    Shop db = open();
    assertThat(db.table(Car.class).toList())
        .extracting(c -> c.name)
        .containsExactlyInAnyOrder("v1", "v2");
    assertThat(db.table(Vehicle.class).find(all.get(2).id).orElseThrow())
        .isSameAs(db.table(Taxi.class).single());
    assertThat(db.table(Lorry.class).find(all.get(2).id)).isEmpty();
    assertThat(
            db.executeQuery(
                Vehicle.class, scratch.quoted("SELECT [id] FROM [vehicle] ORDER BY [name]")))
        .extracting(Vehicle::wheels)
        .containsExactly(2, 4, 4, 12, 2);
  }

  @SuppressWarnings("PatternMatchingInstanceof") // the plain cast is under test
  @Test
  void ofTypeInstanceofAndCasts() {
    check(q -> q.ofType(Bike.class));
    check(q -> q.ofType(Car.class).where(c -> c.seats > 0));
    check(q -> q.ofType(Motorised.class).where(m -> m.power() > 100).select(Motorised::power));
    check(q -> q.where(v -> v instanceof Lorry lorry && lorry.tons > 1));
    check(q -> q.where(v -> !(v instanceof Motor) || ((Motor) v).horses == 200));
    check(
        q ->
            q.groupBy(v -> v instanceof Motorised)
                .select(g -> Pair.of(g.key(), g.ofType(Car.class).sumLong(c -> c.seats))));
    check(
        q ->
            q.ofType(Taxi.class)
                .<Vehicle>select(t -> t)
                .union(q.where(v -> v.wheels() != 4))
                .ofType(Motor.class));
  }

  @Test
  void overriddenMethods() {
    check(q -> q.select(v -> v.label() + v.wheels()).distinct());
    check(q -> q.where(v -> v.wheels() > 2 && v.label().startsWith("v")));
  }

  @Test
  void associationsToAndFromSubclasses() {
    scratch.execute("UPDATE [owner] SET [favouriteId] = ?", all.get(3).id);
    Shop db = open();
    assertThat(
            db.table(Owner.class)
                .select(
                    o ->
                        List.of(
                            o.vehicles.size(),
                            o.cars.size(),
                            o.taxis.size(),
                            o.favourite.get() == null))
                .single())
        .isEqualTo(List.of(4, 2, 1, true));
    assertThat(
            db.table(Vehicle.class)
                .count(v -> v instanceof Taxi t && t.driver.get().id == owner.id))
        .isOne();
    Owner loaded = db.table(Owner.class).single();
    assertThat(List.of(loaded.vehicles.size(), loaded.cars.size(), loaded.taxis.size()))
        .containsExactly(4, 2, 1);
    assertThat(loaded.favourite.get()).isNull();

    Shop eager = open();
    eager.setLoadOptions(
        new LoadOptions()
            .deferredLoading(DeferredLoading.ERROR)
            .loadWith(Taxi.class, t -> t.driver));
    assertThat(
            Query.of(eager.table(Vehicle.class).toList())
                .ofType(Taxi.class)
                .single()
                .driver
                .get()
                .id)
        .isEqualTo(owner.id);
  }

  @Test
  void insertsSetTheCode() {
    Shop db = open();
    db.table(Lorry.class).single().tons++;
    db.table(Vehicle.class).where(v -> v.wheels() == 2).forEach(v -> v.name += "!");
    db.table(Taxi.class).deleteOnSubmit(db.table(Taxi.class).single());
    db.submitChanges();
    assertThat(db.table(Car.class).executeUpdate(c -> c.seats = 7)).isOne();
    assertThat(rows("SELECT [kind], [name], [capacity] FROM [vehicle] ORDER BY [name]"))
        .containsExactly("B,v0!,null", "C,v1,7", "L,v3,9", "unknown,v4!,null");

    assertThatThrownBy(() -> db.table(Vehicle.class).insertOnSubmit(new Scooter()))
        .isInstanceOf(MappingException.class)
        .hasMessageContainingAll("Scooter", "code");
    db.table(Lorry.class).single().kind = "C";
    assertThatThrownBy(db::submitChanges).hasMessageContainingAll("Vehicle.kind", "class");
  }
}
