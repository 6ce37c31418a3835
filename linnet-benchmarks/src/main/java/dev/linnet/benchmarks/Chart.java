package dev.linnet.benchmarks;

/** Draws the ratios as bars, in SVG. */
final class Chart {
  private static final int LEFT = 90;
  private static final int UNIT = 60;
  private static final int LONGEST = 9;
  private static final int BAR = 17;

  private Chart() {}

  static String of(Races races) {
    var body = new StringBuilder();
    int y = 36;
    for (Workload workload : Workload.values()) {
      y += 26;
      body.append("<text x='12' y='" + y + "' font-weight='bold'>" + workload.title + "</text>\n");
      for (String name : workload.contenders()) {
        y += BAR;
        double ratio = races.ratio(workload, name);
        long width = Math.round(Math.min(ratio, LONGEST) * UNIT);
        String colour =
            name.equals("Linnet") ? "#b5283c" : name.equals("JDBC") ? "#39424e" : "#b9c0c9";
        body.append("<text x='%d' y='%d' text-anchor='end'>%s</text>".formatted(LEFT - 8, y, name))
            .append(
                "<rect x='%d' y='%d' width='%d' height='13' fill='%s'/>"
                    .formatted(LEFT, y - 11, width, colour))
            .append(
                "<text x='%d' y='%d'>%s</text>\n"
                    .formatted(
                        LEFT + width + 6,
                        y,
                        Report.number(ratio) + (ratio > LONGEST ? " (cut)" : "")));
      }
    }
    return """
        <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 %1$d' width='720' height='%1$d' font-family='sans-serif' font-size='12' fill='#1f2328'>
        <rect width='100%%' height='100%%' fill='white'/>
        <text x='12' y='26' font-size='15'>Time as a multiple of hand-written JDBC's, on H2. Shorter is faster.</text>
        %2$s</svg>
        """
        .formatted(y + 16, body);
  }
}
