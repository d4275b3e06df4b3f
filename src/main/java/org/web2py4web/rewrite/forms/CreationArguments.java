package org.web2py4web.rewrite.forms;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Signature;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Writes the arguments of {@code SQLFORM}, its factories or {@code FORM} for Form. */
final class CreationArguments {
  private final Creation creation;
  private final Arguments given;
  private final CallText text;
  private final RuleContext context;

  CreationArguments(Creation creation, CallText text, RuleContext context) {
    this.creation = creation;
    this.given = creation.arguments();
    this.text = text;
    this.context = context;
  }

  void write() {
    if (creation.kind() == Creation.Kind.FACTORY || creation.kind() == Creation.Kind.HELPERS) {
      writeContent();
    }
    given.named().forEach(this::convert);
    Expr record = given.value("record");
    boolean edits = record != null && !Syntax.isConstant(record, "None");
    if (edits && creation.kind() != Creation.Kind.HELPERS && given.argument("showid") == null) {
      text.add("show_id=True");
    }
    for (Argument argument : creation.call().arguments()) {
      if (argument.stars() == 2) {
        text.add(argument, context.code(argument));
      }
    }
  }

  /** The fields of a factory become one list; the children of a FORM stay as they are. */
  private void writeContent() {
    List<Argument> parts =
        creation.call().arguments().stream()
            .filter(argument -> argument.keyword() == null && argument.stars() < 2)
            .toList();
    String opening = "";
    String closing = "";
    if (creation.kind() == Creation.Kind.FACTORY) {
      boolean plain = parts.stream().allMatch(this::isField);
      String function = "form_fields";
      if (parts.stream()
          .anyMatch(part -> ImplicitValidator.mayHaveListedRows(part.value(), context))) {
        context.report(
            "form-reference-ids",
            creation.call(),
            "This form asks for the ids of its references, without a list to choose from.");
        function = "form_fields_with_ids";
      }
      opening = plain ? "[" : context.use(function) + "(";
      closing = plain ? "]" : ")";
      if (parts.isEmpty()) {
        text.add("[]");
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      String code = context.code(parts.get(i));
      text.add(
          parts.get(i), (i == 0 ? opening : "") + code + (i == parts.size() - 1 ? closing : ""));
    }
  }

  private boolean isField(Argument part) {
    return part.stars() == 0
        && part.value() instanceof Call call
        && context.meaning(call.function()).equals("Field");
  }

  private void convert(String keyword, Argument argument) {
    Expr value = argument.value();
    if (creation.kind() == Creation.Kind.DICTIONARY && keyword.equals("dictionary")) {
      text.addLikeOrigin(
          argument, "table", context.use("dict_fields") + "(" + context.code(value) + ")");
    } else if (creation.kind() != Creation.Kind.HELPERS && optionNamed(keyword) != null) {
      convertOption(keyword, argument);
    } else if (wouldTakeEffect(keyword)) {
      dropIgnored(keyword, context);
    } else {
      text.add(argument, context.code(argument));
    }
  }

  private void convertOption(String keyword, Argument argument) {
    Expr value = argument.value();
    Expr comments = given.value("comments");
    switch (keyword) {
      case "table", "record" -> text.addLikeOrigin(argument, keyword, context.code(value));
      case "formstyle" -> text.addNamed(argument, keyword, FormStyles.code(value, context));
      case "record_id" -> dropIgnored(keyword, context);
      case "comments" -> {
        if (given.argument("col3") == null && !Syntax.isConstant(value, "True")) {
          text.addNamed(argument, keyword, context.code(value));
        }
      }
      case "col3" -> {
        boolean always = comments == null || Syntax.isConstant(comments, "True");
        String shown =
            comments == null || always
                ? context.code(value)
                : context.operand(comments) + " and " + context.operand(value);
        text.addNamed(argument, newName(keyword), shown);
      }
      default -> text.addNamed(argument, newName(keyword), context.code(value));
    }
  }

  private static Signature.@Nullable Slot optionNamed(String keyword) {
    return Catalogue.signature("SQLFORM").named(keyword);
  }

  /** What Form calls one of SQLFORM's keywords. */
  static String newName(String keyword) {
    Signature.Slot slot = optionNamed(keyword);
    return slot == null ? keyword : slot.newName();
  }

  /** To web2py any other keyword was an attribute that is not printed. Form knows more words. */
  private static boolean wouldTakeEffect(String keyword) {
    if (keyword.equals("data") || keyword.equals("hideerror")) {
      return false; // these attributes did have an effect
    }
    return Stream.of("SQLFORM", "form.process")
        .flatMap(function -> Catalogue.signature(function).slots().stream())
        .anyMatch(slot -> slot.name().equals(keyword) || slot.newName().equals(keyword));
  }

  static void dropIgnored(String keyword, RuleContext context) {
    context.dropped("a form's keyword '" + keyword + "', in a place where web2py ignored it");
  }
}
