package org.web2py4web.rewrite.engine;

/** Adds files of one kind to the new app. A rule file names it under {@code parts}. */
public interface AppPart {
  void addTo(NewApp plan);
}
