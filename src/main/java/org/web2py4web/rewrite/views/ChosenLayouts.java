package org.web2py4web.rewrite.views;

import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;

/** For views that extend an expression: adds the layout they get when it gives none. */
public final class ChosenLayouts implements AppPart {
  @Override
  public void addTo(NewApp plan) {
    if (ViewWriter.choosesLayoutAtRunTime(plan.app())) {
      plan.addText("templates/_no_layout.html", null, "[[include]]");
    }
  }
}
