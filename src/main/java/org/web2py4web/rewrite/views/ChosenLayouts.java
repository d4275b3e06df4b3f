package org.web2py4web.rewrite.views;

import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.syntax.ast.Call;

/** For views that extend an expression: adds the layout they get when it gives none. */
public final class ChosenLayouts implements AppPart {
  @Override
  public void addTo(NewApp plan) {
    if (ViewWriter.choosesLayoutAtRunTime(plan.app())) {
      plan.addText("templates/_no_layout.html", null, "[[include]]");
      for (Call call : plan.app().calls("response.render")) {
        plan.report(
            "view-layout-kept",
            call.file().path(),
            call.file().line(call.start()),
            "if this view extends an expression, it keeps the layout of its first rendering");
      }
    }
  }
}
