package org.web2py4web.rewrite;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a rule file says about one rule.
 *
 * @param subject the name of its file, without the ending
 */
public record RuleInfo(
    String id,
    String subject,
    String summary,
    String why,
    Level level,
    Category category,
    String remedy,
    Affects affects,
    List<Example> examples) {
  /** The actions on which the rule's findings bear. */
  public enum Affects {
    /** Those that can reach the finding. */
    CALLERS,
    /** Those of them that make a form. */
    FORMS,
    EVERYTHING
  }

  public boolean affectsEverything() {
    return affects == Affects.EVERYTHING;
  }

  /**
   * A before and after that runs as a test.
   *
   * @param place action, controller, model, module or view
   * @param after what it becomes, if that is said
   * @param reports whether the rule must make a finding
   * @param fires false for code that the rule must leave alone
   * @param files more files of the sample app, by path
   * @param shows the file of the new app that {@code after} is about, if it is not the code
   * @param origin its rule file and line
   */
  public record Example(
      String place,
      String before,
      @Nullable String after,
      boolean reports,
      boolean fires,
      Map<String, String> files,
      @Nullable String shows,
      String origin) {}
}
