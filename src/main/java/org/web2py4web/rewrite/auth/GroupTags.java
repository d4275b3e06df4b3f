package org.web2py4web.rewrite.auth;

import java.util.List;
import java.util.Map;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.Templates;
import org.web2py4web.syntax.ast.Call;

/** Adds the data step that an app needs when its memberships become Tags. */
public final class GroupTags implements AppPart {
  @Override
  public void addTo(NewApp plan) {
    List<Call> constructions = plan.app().calls("Auth");
    if (plan.options().groups() != Options.Groups.TAGS || constructions.isEmpty()) {
      return;
    }
    String script = Templates.render("groups_to_tags.py.ftl", Map.of("name", plan.name()));
    plan.addPython("groups_to_tags.py", null, script, "auth", "copy_memberships_to_tags");
    Call first = constructions.get(0);
    plan.report(
        "auth-tags",
        first.file().path(),
        first.range().line(),
        "Nobody has a role until you run: py4web call apps " + plan.name() + ".groups_to_tags.run");
  }
}
