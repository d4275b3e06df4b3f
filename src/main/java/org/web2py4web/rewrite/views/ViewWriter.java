package org.web2py4web.rewrite.views;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.ViewCode;
import org.web2py4web.syntax.Tag;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ViewDirective;

/** Turns a view, in any delimiters, into a template from which Renoir prints the same. */
public final class ViewWriter {
  private static final String MARKUP = "(?i).*\\.(x?html?|load|xml|rss|svg|kml|map|jsonp?|js|css)";

  private final CodeFile view;
  private final ViewCode code;
  private final Layouts layouts;
  private final TemplateBuilder body;
  private final TemplateBuilder overrides;
  private final BlockWriter blocks;
  private final FileDirectives files;
  private boolean hasExtended;

  private ViewWriter(CodeFile view, Application app, ViewCode code) {
    this.view = view;
    this.code = code;
    this.layouts = Layouts.of(app);
    Set<String> functions =
        view.tree().findAll(FunctionDef.class).stream()
            .map(FunctionDef::name)
            .collect(Collectors.toSet());
    this.body = new TemplateBuilder(view.path().matches(MARKUP), functions);
    this.overrides = new TemplateBuilder(view.path().matches(MARKUP), functions);
    this.blocks = new BlockWriter(view, layouts, code.context(), body, overrides);
    this.files = new FileDirectives(code.context());
  }

  public static String write(CodeFile view, Application app, ViewCode code) {
    return new ViewWriter(view, app, code).write();
  }

  /** Whether some view extends an expression, so that Renoir must not keep compiled pages. */
  public static boolean choosesLayoutAtRunTime(Application app) {
    return Layouts.of(app).choosesLayoutAtRunTime();
  }

  private String write() {
    String text = view.source().text();
    Deque<ViewDirective> directives = new ArrayDeque<>(layouts.outline(view.path()).directives());
    int position = 0;
    for (Tag tag : Objects.requireNonNull(view.view()).tags()) {
      blocks.current().text(text.substring(position, tag.start()));
      String written = text.substring(tag.codeStart(), tag.codeEnd());
      if (!directives.isEmpty() && directives.getFirst().start() < tag.end()) {
        writeDirective(directives.removeFirst(), written);
        // An empty stretch yields just the TODO comments that the directive left.
        blocks.current().code(code.between(tag.end(), tag.end()));
      } else {
        boolean outputRunsToEnd =
            written.stripLeading().startsWith("=") && CodeScanner.lines(written, false).size() > 1;
        blocks.current().code(code.between(tag.codeStart(), tag.codeEnd()), outputRunsToEnd);
      }
      position = tag.end();
    }
    blocks.current().text(text.substring(position));
    blocks.endAll();
    String functions = overrides.finish();
    return functions + (functions.isEmpty() ? "" : "\n") + body.finish();
  }

  private void writeDirective(ViewDirective directive, String written) {
    switch (directive.kind()) {
      case BLOCK -> blocks.begin(directive, written);
      case SUPER -> blocks.inherit(directive, written);
      case END -> blocks.end(written);
      case EXTEND -> writeExtend();
      case INCLUDE -> writeInclude(directive.target(), written);
    }
  }

  /** web2py applies the last layout named, at the place of the first. */
  private void writeExtend() {
    Expr layout = layouts.outline(view.path()).layout();
    if (layout != null && !hasExtended) {
      hasExtended = true;
      files.extend(layout, body);
      blocks.handOn();
    }
  }

  private void writeInclude(@Nullable Expr target, String written) {
    if (target != null) {
      files.include(target, blocks.current());
    } else if (layouts.isLayout(view.path())) {
      blocks.includeContent(written);
    }
  }
}
