package dev.linnet.internal.generator.names;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Singulars and plurals of the words that name tables. The rules go by endings, since words may
 * have run together, and they leave alone what is not plainly of the other number.
 */
final class English {
  private record Rule(Pattern ending, String change) {}

  // Words that are the same in both numbers, and short abbreviations such as sms and dns.
  private static final String SAME =
      """
      news|series|species|data|media|info|information|equipment|feedback|staff|personnel|sheep|fish|aircraft|(soft|hard|firm)ware $0
      analytics|physics|logistics|economics|ethics|mathematics|electronics|headquarters|chassis|kudos|kubernetes|postgres|redis $0
      ^(?!dbs|vms|txs|prs)([b-df-hj-np-tv-xz]{1,2}s|https|smtps|ftps|cors|aws|ecs|eks|gis|i?os|macos|pos|tos|qos|[sp]aas)|sms $0
      """;
  private static final String IN_S =
      "alias|canvas|atlas|bias|^gas|^lens|^iris|metropolis|tennis|cannabis|debris|trellis|chaos|cosmos";
  private static final String IN_F = "shel|hal|cal|wol|sel|^el|lea|loa|thie|scar|dwar|whar";
  private static final String IN_O = "hero|potato|tomato|echo|veto|embargo|torpedo";
  private static final List<Rule> SINGULAR =
      rules(
          SAME
              + """
      people person
      children child
      (^|wo|sales|chair|fore|crafts|sports|business|fisher|police|work)men $1man
      feet foot
      teeth tooth
      ^mice mouse
      (criteri|phenomen)a $1on
      (ind|vert)ices $1ex
      (matr|append)ices $1ix
      ^axes axis
      quizzes quiz
      (analy|diagno|progno|synop|the|cri|empha|ellip|^oa)ses $1sis
      (%1$s)(es)? $1
      (menu|sku|[cgtv]pu|guru|haiku|sudoku|[pm][dt]u|eau|^ou|taxi)s $1
      ss|us|[stx]is $0
      (abuse|excuse|fuse|^muse|^ruse|^(re|mis)?use|[ao]use|^posse|mousse)s $1
      (cache|niche|(^|head|tooth|back)ache|stache|avalanche|tranche|quiche|cliche|fiche|creche)s $1
      (ss|us|sh|ch|x|zz|tz|%3$s|cargo|volcano|mango|domino|zero)es $1
      (movie|cookie|zombie|calorie|selfie|rookie|smoothie|brownie|goalie|hoodie|genie|prairie|sortie|newbie|freebie|goodie|bookie|birdie|veggie|indie|^[ptld]ie|^trie)s $1
      ies y
      (kni|wi|^li)ves $1fe
      (%2$s)ves $1f
      (.)s $1
      """
                  .formatted(IN_S, IN_F, IN_O));
  private static final List<Rule> PLURAL =
      rules(
          SAME
              + """
      person people
      child children
      (^|wo|sales|chair|fore|crafts|sports|business|fisher|police|work)man $1men
      foot feet
      tooth teeth
      ^mouse mice
      (criteri|phenomen)on $1a
      (vert|matr)[ei]x $1ices
      quiz quizzes
      (s|^ax)is $1es
      (epoch|tech|stomach|arch(?<!search|march)) $1s
      (s|sh|ch|x|z|%2$s) $1es
      (?<![aeiou])y ies
      (kni|wi|^li)fe $1ves
      (%1$s)f $1ves
      (?<=.) s
      """
                  .formatted(IN_F, IN_O));

  private English() {}

  static String singular(String word) {
    return change(SINGULAR, word);
  }

  static String plural(String word) {
    return singular(word).equals(word) ? change(PLURAL, word) : word;
  }

  private static String change(List<Rule> rules, String word) {
    for (Rule rule : rules) {
      Matcher ending = rule.ending().matcher(word);
      if (ending.find()) return ending.replaceFirst(rule.change());
    }
    return word;
  }

  /** Each line is an ending and what it becomes. The first that fits decides. */
  private static List<Rule> rules(String lines) {
    return lines
        .lines()
        .map(line -> line.split(" ", -1))
        .map(parts -> new Rule(Pattern.compile("(?:" + parts[0] + ")$"), parts[1]))
        .toList();
  }
}
