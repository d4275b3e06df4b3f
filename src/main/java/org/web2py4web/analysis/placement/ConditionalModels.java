package org.web2py4web.analysis.placement;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.flow.Constants;
import org.web2py4web.analysis.flow.Usages;
import org.web2py4web.syntax.ast.Assign;

/** The models that web2py ran for some requests only. */
public final class ConditionalModels {
  private static final String CHOICE = "response.models_to_run";

  private final Usages usages;
  private final Constants constants;

  public ConditionalModels(Usages usages, Constants constants) {
    this.usages = usages;
    this.constants = constants;
  }

  /** Whether the app's own patterns choose them, and not just their folders. */
  public boolean areChosenByApp() {
    return !usages.of(CHOICE).isEmpty();
  }

  public boolean contains(CodeFile file) {
    return file.kind() == CodeFile.Kind.MODEL
        && (file.innerPath().contains("/")
            || usages.assignments(CHOICE).stream().anyMatch(choice -> mayLeaveOut(choice, file)));
  }

  private boolean mayLeaveOut(Assign choice, CodeFile file) {
    return Unit.of(choice).index() < file.units().get(0).index()
        && !(constants.of(choice.value()) instanceof List<?> patterns
            && patterns.stream().anyMatch(pattern -> finds(pattern.toString(), file.innerPath())));
  }

  private static boolean finds(String pattern, String path) {
    try {
      return Pattern.compile(pattern).matcher(path).find();
    } catch (PatternSyntaxException onlyPythonReadsIt) {
      return false;
    }
  }
}
