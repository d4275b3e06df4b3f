package org.web2py4web.analysis.scaffold;

import java.util.Objects;
import org.web2py4web.analysis.BoundCode;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Usages;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;

/** Tells whether constants in the settings can replace {@code AppConfig}. */
public final class ConfigUse {
  private ConfigUse() {}

  /** Where they can, the statement that opens the configuration is dead. */
  public static boolean dropIfFixed(BoundCode code, Usages usages) {
    boolean fixed =
        code.config.path() != null
            && !usages.calls("AppConfig").isEmpty()
            && usages.of("config").stream()
                .allMatch(use -> isOpening(use) || isFixedRead(use, code));
    if (fixed) {
      usages
          .calls("AppConfig")
          .forEach(call -> CodeFile.of(call).markDead(Objects.requireNonNull(call.parent())));
    }
    return fixed;
  }

  private static boolean isOpening(Expr use) {
    return use.parent() instanceof Assign assign
        && assign.targets().get(0) instanceof Name
        && assign.value() instanceof Call opening
        && opening.arguments().stream().allMatch(argument -> "reload".equals(argument.keyword()));
  }

  private static boolean isFixedRead(Expr use, BoundCode code) {
    return use.parent() instanceof Attribute method
        && method.name().matches("get|take")
        && method.parent() instanceof Call call
        && !call.positional().isEmpty()
        && code.constants.of(call.positional().get(0)) instanceof String;
  }
}
