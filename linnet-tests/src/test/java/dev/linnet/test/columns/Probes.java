package dev.linnet.test.columns;

import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/** A class for each member type, all over one table. */
final class Probes {
  enum Mood {
    SAD,
    SO_SO,
    HAPPY
  }

  abstract static class Row {
    @Column(primaryKey = true)
    int id;

    @Column int edits;
  }

  @Entity(table = "probe")
  static class OfBoolean extends Row {
    @Column Boolean probed;
  }

  @Entity(table = "probe")
  static class OfShort extends Row {
    @Column Short probed;
  }

  @Entity(table = "probe")
  static class OfInteger extends Row {
    @Column Integer probed;
  }

  @Entity(table = "probe")
  static class OfLong extends Row {
    @Column Long probed;
  }

  @Entity(table = "probe")
  static class OfBigInteger extends Row {
    @Column BigInteger probed;
  }

  @Entity(table = "probe")
  static class OfBigDecimal extends Row {
    @Column BigDecimal probed;
  }

  @Entity(table = "probe")
  static class OfFloat extends Row {
    @Column Float probed;
  }

  @Entity(table = "probe")
  static class OfDouble extends Row {
    @Column Double probed;
  }

  @Entity(table = "probe")
  static class OfString extends Row {
    @Column String probed;
  }

  @Entity(table = "probe")
  static class OfBytes extends Row {
    @Column byte[] probed;
  }

  @Entity(table = "probe")
  static class OfUUID extends Row {
    @Column UUID probed;
  }

  @Entity(table = "probe")
  static class OfLocalDate extends Row {
    @Column LocalDate probed;
  }

  @Entity(table = "probe")
  static class OfLocalTime extends Row {
    @Column LocalTime probed;
  }

  @Entity(table = "probe")
  static class OfLocalDateTime extends Row {
    @Column LocalDateTime probed;
  }

  @Entity(table = "probe")
  static class OfInstant extends Row {
    @Column Instant probed;
  }

  @Entity(table = "probe")
  static class OfOffsetDateTime extends Row {
    @Column OffsetDateTime probed;
  }

  @Entity(table = "probe")
  static class OfDuration extends Row {
    @Column Duration probed;
  }

  @Entity(table = "probe")
  static class OfMood extends Row {
    @Column Mood probed;
  }

  @Entity(table = "probe")
  static class OfListInteger extends Row {
    @Column List<Integer> probed;
  }

  @Entity(table = "probe")
  static class OfListString extends Row {
    @Column List<String> probed;
  }

  private Probes() {}

  static Class<?> of(String member) throws ClassNotFoundException {
    return Class.forName(
        Probes.class.getName() + "$Of" + member.replace("byte[]", "Bytes").replaceAll("[<>]", ""));
  }
}
