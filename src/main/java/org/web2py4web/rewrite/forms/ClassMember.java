package org.web2py4web.rewrite.forms;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** A member of a widget, exporter or validator class, which the class in its place has too. */
public final class ClassMember implements CodeRule<Attribute> {
  private static final Set<String> MODULES = Set.of("gluon.sqlhtml", "gluon.validators");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute member, RuleContext context) {
    Member owner = Catalogue.of(context.meaning(member.value()));
    boolean isConverted =
        owner != null && MODULES.contains(owner.owner()) && owner.fate() == Fate.REWRITTEN;
    return isConverted ? context.splice(member, Map.of()) : null;
  }
}
