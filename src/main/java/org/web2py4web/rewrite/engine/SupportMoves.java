package org.web2py4web.rewrite.engine;

import java.util.Map;
import java.util.stream.Collectors;
import org.web2py4web.input.Resources;

/** Leads the support modules that teams' rule files name from their first places to today's. */
final class SupportMoves {
  private static final Map<String, String> PLACES =
      Resources.text("/names/support-moves.txt")
          .lines()
          .map(line -> line.split(" ", -1))
          .collect(
              Collectors.toMap(pair -> Symbol.SUPPORT + pair[0], pair -> Symbol.SUPPORT + pair[1]));

  private SupportMoves() {}

  static String today(String module) {
    return PLACES.getOrDefault(module, module);
  }
}
