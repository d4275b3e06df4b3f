package org.web2py4web.rewrite.forms;

import java.util.List;
import java.util.Map;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

/** Writes the arguments of {@code SQLFORM}, its factories or {@code FORM} for Form. */
final class CreationArguments {
  private static final List<String> SQLFORM =
      List.of(
          "table",
          "record",
          "deletable",
          "linkto",
          "upload",
          "fields",
          "labels",
          "col3",
          "submit_button",
          "delete_label",
          "showid",
          "readonly",
          "comments",
          "keepopts",
          "ignore_rw",
          "record_id",
          "formstyle",
          "buttons",
          "separator",
          "extra_fields");

  private final Creation creation;
  private final Map<String, Argument> given;
  private final ArgumentList list;
  private final RuleContext context;

  CreationArguments(Creation creation, ArgumentList list, RuleContext context) {
    this.creation = creation;
    this.given =
        Syntax.bind(creation.call(), creation.kind() == Creation.Kind.TABLE ? SQLFORM : List.of());
    this.list = list;
    this.context = context;
  }

  void write() {
    if (creation.kind() != Creation.Kind.TABLE) {
      writeContent();
    }
    given.forEach(this::convert);
    Argument record = given.get("record");
    boolean edits = record != null && !Syntax.isConstant(record, "None");
    if (edits && creation.kind() == Creation.Kind.TABLE && !given.containsKey("showid")) {
      list.add("show_id=True");
    }
    for (Argument argument : creation.call().arguments()) {
      if (argument.stars() == 2) {
        list.add(argument, renamedAtRunTime(argument, context));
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
    if (creation.kind() != Creation.Kind.HELPERS) {
      boolean plain = parts.stream().allMatch(this::isField);
      String function = creation.kind() == Creation.Kind.FACTORY ? "form_fields" : "dict_fields";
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
        list.add("[]");
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      String text = context.code(parts.get(i));
      list.add(
          parts.get(i), (i == 0 ? opening : "") + text + (i == parts.size() - 1 ? closing : ""));
    }
  }

  private boolean isField(Argument part) {
    return part.stars() == 0
        && part.value() instanceof Call call
        && context.meaning(call.function()).equals("Field");
  }

  private void convert(String keyword, Argument argument) {
    if (!takes(keyword)) {
      reportUnknown(keyword, argument, context);
      return;
    }
    switch (keyword) {
      case "table" -> list.add(argument, context.code(argument.value()));
      case "formstyle" ->
          list.add(argument, "formstyle=" + FormStyles.code(argument.value(), context));
      case "linkto", "keepopts", "record_id" -> {
        if (!Syntax.isConstant(argument, "None")) {
          context.report(
              "form-unsupported-option", argument, "The form ignores '" + keyword + "' now.");
        }
      }
      case "comments" -> {
        if (!Syntax.isConstant(argument, "True")) {
          add(keyword, argument);
        }
      }
      case "col3" -> {
        if (!given.containsKey("comments") || Syntax.isConstant(given.get("comments"), "True")) {
          add(keyword, argument);
        }
      }
      default -> add(keyword, argument);
    }
  }

  private void add(String keyword, Argument argument) {
    boolean positional = keyword.equals("record") && argument.keyword() == null;
    String prefix = positional ? "" : FormKeywords.translate(keyword) + "=";
    list.add(argument, prefix + context.code(argument.value()));
  }

  private boolean takes(String keyword) {
    if (keyword.startsWith("_") || keyword.equals("hidden")) {
      return true;
    }
    return switch (creation.kind()) {
      case TABLE -> SQLFORM.contains(keyword);
      case FACTORY, DICTIONARY -> SQLFORM.contains(keyword) || keyword.equals("table_name");
      case HELPERS -> false;
    };
  }

  static void reportUnknown(String keyword, Argument argument, RuleContext context) {
    context.report(
        "form-unknown-keyword", argument, "The form's keyword '" + keyword + "' was left out.");
  }

  static String renamedAtRunTime(Argument keywords, RuleContext context) {
    return "**" + context.use("form_options") + "(" + context.code(keywords.value()) + ")";
  }
}
