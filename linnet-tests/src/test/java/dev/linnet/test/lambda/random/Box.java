package dev.linnet.test.lambda.random;

/** An object that the drawn lambdas make and change. */
public final class Box {
  public int second = 5;
  private int first;

  public Box first(int value) {
    first = value;
    return this;
  }

  public void setSecond(int value) {
    second = value;
  }

  public int least() {
    return Math.min(first, second);
  }
}
