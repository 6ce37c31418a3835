package dev.linnet.internal.sql;

/**
 * The portable functions, each with Java's meaning. Unless noted they yield null for a null
 * argument. Positions in text count UTF-16 units from 0.
 */
public enum Fn implements Op {
  // Tests. Keep these first and IS_NULL last.
  AND,
  OR,
  NOT,
  /** Equality that treats null as a value. */
  SAME,
  NOT_SAME,
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  IN,
  /** (text, part, the part as a LIKE pattern), as are the next two. */
  CONTAINS,
  STARTS_WITH,
  ENDS_WITH,
  /** LIKE with a pattern that may have {@code _}, which stands for one code point. */
  LIKE_EACH,
  LIKE,
  /** Whether text is a whole number of at most 19 digits, with or without a sign. */
  IS_WHOLE,
  /** Whether text is a number, with or without a point and an exponent, that a double can hold. */
  IS_NUMBER,
  IS_TRUE,
  IS_NOT_TRUE,
  IS_NOT_NULL,
  IS_NULL,

  /** (test, value, ..., otherwise). */
  CASE,
  COALESCE,
  NULL_IF,
  /** To the result's type. */
  CAST,
  /** Makes text that comes from no column compare as Java's does. */
  EXACT,

  ADD,
  SUBTRACT,
  MULTIPLY,
  NEGATE,
  DIVIDE,
  DIVIDE_WHOLE,
  DIVIDE_DECIMAL,
  REMAINDER,
  REMAINDER_FLOATING,
  REMAINDER_DECIMAL,
  BIT_AND,
  BIT_OR,
  BIT_XOR,
  /** On 64 bits, by a distance from 0 to 63, as is the next. */
  SHIFT_LEFT,
  SHIFT_RIGHT,
  /** (decimal, scale): removes the noise of a database that computes decimals in binary. */
  FIX_SCALE,
  /** Rounds to the nearest float. */
  TO_FLOAT,

  /** (decimal, scale, 10 to that power, its inverse), as are the other roundings. */
  ROUND_HALF_UP,
  ROUND_HALF_DOWN,
  ROUND_HALF_EVEN,
  ROUND_DOWN,
  ROUND_UP,
  ROUND_FLOOR,
  ROUND_CEILING,
  /** Of two values that are not null, as is the next. */
  GREATEST,
  LEAST,
  ABS,
  SIGN,
  TRUNCATE,
  FLOOR,
  CEIL,
  RINT,
  POW,
  SQRT,
  EXP,
  LOG,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  ATAN2,
  SINH,
  COSH,
  TANH,

  CONCAT,
  LENGTH,
  /** The length in any unit: cheaper, and enough to test for empty text. */
  SIZE,
  /** (text, start). */
  TAIL,
  /** (text, start, length). */
  SUBSTRING,
  INDEX_OF,
  LAST_INDEX_OF,
  REPLACE,
  REPEAT,
  /** (text, separator): puts the separator after each character. */
  AFTER_EACH,
  UPPER,
  LOWER,
  /** Case folding, one character at a time. */
  FOLD,
  UNPAD,
  /** Gives a CHAR(1) its blank back. */
  PAD_CHAR,
  TRIM,
  STRIP_LEADING,
  STRIP_TRAILING,

  CODE_OF,
  CHAR_OF,
  /** The text of a whole number, a date or a UUID. */
  TO_TEXT,
  /** (decimal, scale). */
  DECIMAL_TEXT,
  DOUBLE_TEXT,
  FLOAT_TEXT,
  BYTES_LENGTH,
  HEX,

  YEAR,
  MONTH,
  DAY,
  /** From 0 for Monday. */
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  HOUR,
  MINUTE,
  NANO_OF_DAY,
  TIME_OF_NANO,
  /** (year, month, day). */
  MAKE_DATE,
  /** (date, time). */
  AT_TIME,
  TO_DATE,
  TO_TIME,
  /** From an instant to the date and time in UTC. */
  TO_UTC,
  FROM_UTC,
  ADD_MONTHS,
  ADD_DAYS,
  ADD_SECONDS,
  ADD_NANOS,
  /** (first date, second date). */
  DAYS_BETWEEN,

  // Aggregates. Keep these last and COUNT_ROWS first.
  COUNT_ROWS,
  COUNT,
  COUNT_DISTINCT,
  SUM,

  AVERAGE,
  MIN,
  MAX
}
