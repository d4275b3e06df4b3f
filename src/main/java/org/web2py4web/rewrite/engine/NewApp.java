package org.web2py4web.rewrite.engine;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.Options;

/** The new app while it is laid out, as the subjects that add files to it see it. */
public interface NewApp {
  Rewriting run();

  Application app();

  Options options();

  String name();

  void addText(String path, @Nullable String origin, String text);

  /** Adds a module, with imports for those of the names that its text mentions. */
  void addPython(String path, @Nullable String origin, String text, String... namesToImport);

  /** Has the app's entry point import a module: after the controllers, once those are written. */
  void importAtStart(String module);

  void report(String ruleId, String path, int line, String message);

  void require(String requirement);

  void dropped(String what);

  /** Keeps a file of the original from being copied. */
  void claim(String originalPath);

  /** Copies a file of the original to its old place, whatever else is made of it. */
  void keep(String originalPath);
}
