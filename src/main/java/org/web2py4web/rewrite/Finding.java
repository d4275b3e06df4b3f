package org.web2py4web.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of the checklist.
 *
 * @param file the path in the original app
 * @param line the line in that file, from 1
 * @param newFile where its TODO stands in the new app, if it has one
 * @param newLine the line of that TODO, or 0
 * @param actions the routes of the actions that can reach it
 * @param extent how much of the app it bears on
 */
public record Finding(
    String rule,
    Level level,
    Category category,
    String file,
    int line,
    int column,
    String message,
    String remedy,
    @Nullable String newFile,
    int newLine,
    List<String> actions,
    Extent extent) {

  /** A finding that concerns the actions that reach it. */
  public Finding(
      String rule,
      Level level,
      Category category,
      String file,
      int line,
      int column,
      String message,
      String remedy,
      @Nullable String newFile,
      int newLine,
      List<String> actions) {
    this(
        rule,
        level,
        category,
        file,
        line,
        column,
        message,
        remedy,
        newFile,
        newLine,
        actions,
        Extent.ACTIONS);
  }

  public Finding atLeast(Level least) {
    Level raised = level.compareTo(least) < 0 ? least : level;
    return new Finding(
        rule, raised, category, file, line, column, message, remedy, newFile, newLine, actions,
        extent);
  }

  public Finding placedAt(String path, int lineInPath) {
    return new Finding(
        rule,
        level,
        category,
        file,
        line,
        column,
        message,
        remedy,
        path,
        lineInPath,
        actions,
        extent);
  }

  public Finding reaching(List<String> routes) {
    return reaching(routes, extent);
  }

  public Finding reaching(List<String> routes, Extent reach) {
    return new Finding(
        rule, level, category, file, line, column, message, remedy, newFile, newLine, routes,
        reach);
  }
}
