package org.web2py4web.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.Format;
import org.web2py4web.rewrite.Options;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of an option in lower case, for parsing, help and shell completion alike. */
class Choices<E extends Enum<E>> implements Iterable<String>, ITypeConverter<E> {
  private final List<E> constants;

  Choices(Class<E> type) {
    this.constants = Arrays.asList(type.getEnumConstants());
  }

  @Override
  public Iterator<String> iterator() {
    return constants.stream().map(Words::of).iterator();
  }

  @Override
  public E convert(String value) {
    for (E constant : constants) {
      if (Words.of(constant).equals(value.toLowerCase(Locale.ROOT))) {
        return constant;
      }
    }
    throw new TypeConversionException("'" + value + "' is not one of " + String.join(", ", this));
  }

  static final class OfFormat extends Choices<Format> {
    OfFormat() {
      super(Format.class);
    }
  }

  static final class OfVars extends Choices<Options.Vars> {
    OfVars() {
      super(Options.Vars.class);
    }
  }

  static final class OfGroups extends Choices<Options.Groups> {
    OfGroups() {
      super(Options.Groups.class);
    }
  }

  static final class OfColour extends Choices<ColourOption.When> {
    OfColour() {
      super(ColourOption.When.class);
    }
  }

  static final class OfFailOn extends Choices<CheckCommand.FailOn> {
    OfFailOn() {
      super(CheckCommand.FailOn.class);
    }
  }

  static final class OfRuleFormat extends Choices<RulesCommand.RuleFormat> {
    OfRuleFormat() {
      super(RulesCommand.RuleFormat.class);
    }
  }
}
