package org.web2py4web.verify.servers;

import java.util.List;

/** The Java side of samples.py, which adds users and rows through the app's own tables. */
public final class Samples {
  private static final String PROBLEM = "web2py4web could not add ";

  private Samples() {}

  public static List<String> problemsIn(String output) {
    return output
        .lines()
        .filter(line -> line.startsWith(PROBLEM))
        .map(line -> "Could not add " + line.substring(PROBLEM.length()))
        .toList();
  }
}
