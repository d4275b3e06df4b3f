package org.web2py4web.rewrite.forms;

import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Expr;

/** SQLFORM's keywords, where a grid or Crud hands them on to its forms. */
public final class FormKeywords {
  private FormKeywords() {}

  /** Two of web2py's keywords go into `comments`, and Form joins them by itself. */
  public static String newName(String keyword) {
    return keyword.equals("col3") ? keyword : CreationArguments.newName(keyword);
  }

  public static String code(String keyword, Expr value, RuleContext context) {
    return keyword.equals("formstyle") ? FormStyles.code(value, context) : context.code(value);
  }
}
