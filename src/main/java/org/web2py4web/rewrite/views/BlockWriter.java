package org.web2py4web.rewrite.views;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.views.Outline.NamedBlock;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.ViewDirective;

/** Writes {@code block}, {@code super} and {@code end}, and tells where the text between goes. */
final class BlockWriter {
  private final CodeFile view;
  private final Layouts layouts;
  private final RuleContext context;
  private final TemplateBuilder body;
  private final TemplateBuilder overrides;
  private final Deque<OpenBlock> open = new ArrayDeque<>();

  BlockWriter(
      CodeFile view,
      Layouts layouts,
      RuleContext context,
      TemplateBuilder body,
      TemplateBuilder overrides) {
    this.view = view;
    this.layouts = layouts;
    this.context = context;
    this.body = body;
    this.overrides = overrides;
  }

  /** Where the next text or tag belongs. */
  TemplateBuilder current() {
    return !open.isEmpty() && open.getLast().role() == Role.OVERRIDE ? overrides : body;
  }

  void begin(ViewDirective directive, String written) {
    NamedBlock block =
        layouts.outline(view.path()).blocks().stream()
            .filter(candidate -> candidate.start() == directive.start())
            .findFirst()
            .orElseThrow();
    Role role = roleOf(block);
    open.push(new OpenBlock(block.name(), role));
    switch (role) {
      case NATIVE -> current().directive(written);
      case REPLACED ->
          current().openBlock("if False:  # a later block of the same name replaces it");
      case SLOT -> current().openBlock(slot(block));
      case OVERRIDE -> override(block);
    }
  }

  /** web2py prints it among the page's content too, unless a layout has it outside all others. */
  private void override(NamedBlock block) {
    if (!layouts.hasOuterBlockAbove(view.path(), block.name())) {
      body.openBlock(slot(block));
      body.closeBlock();
    }
    overrides.openBlock(
        "@%s(%s)\ndef _(inherited):%s"
            .formatted(
                context.use("override"), PythonText.quote(block.name()), globalStatement(block)));
  }

  private String slot(NamedBlock block) {
    return "for _ in %s(%s, globals()):"
        .formatted(context.use("slot"), PythonText.quote(block.name()));
  }

  void inherit(ViewDirective directive, String written) {
    OpenBlock block = open.peek();
    String name = directive.name().isEmpty() && block != null ? block.name() : directive.name();
    if (!layouts.hasSuper(view.path(), name)) {
      return;
    }
    if (block != null && block.role() == Role.OVERRIDE && name.equals(block.name())) {
      current().code("yield from inherited()");
    } else if (layouts.canCallSuper(view.path(), name)) {
      current().directive(written);
    }
  }

  /** A bare {@code include}. What a page inherits by {@code super} lacks the page's content. */
  void includeContent(String written) {
    List<String> tests =
        open.stream()
            .filter(block -> block.role() == Role.SLOT)
            .map(block -> PythonText.quote(block.name()))
            .map(name -> "not %s(%s, globals())".formatted(context.use("is_overridden"), name))
            .toList();
    if (!tests.isEmpty()) {
      current().code("if " + String.join(" and ", tests) + ":");
    }
    current().include(written);
    if (!tests.isEmpty()) {
      current().code("pass");
    }
  }

  /** Ends the innermost block; a surplus {@code end} would make Renoir drop the rest. */
  void end(String written) {
    OpenBlock block = open.peek();
    if (block == null) {
      return;
    }
    if (block.role() == Role.NATIVE) {
      current().directive(written);
    } else {
      current().closeBlock();
    }
    open.pop();
  }

  /** A block without an {@code end} runs to the end of the file. */
  void endAll() {
    while (!open.isEmpty()) {
      end("end");
    }
  }

  /** Repeats the blocks that the view's own layout has and only pages below it override. */
  void handOn() {
    for (String name : layouts.blocksToHandOn(view.path())) {
      body.text("\n");
      body.directive("block " + name);
      body.directive("super");
      body.directive("end");
    }
  }

  private Role roleOf(NamedBlock block) {
    boolean overriding = block.isOuter() && layouts.inherits(view.path(), block.name());
    boolean hasLater =
        layouts.outline(view.path()).blocks().stream()
            .filter(other -> other.isOuter() && other.start() > block.start())
            .anyMatch(other -> other.name().equals(block.name()));
    if (overriding && hasLater) {
      return Role.REPLACED;
    }
    if (!layouts.isBeyondRenoir(block.name())) {
      return Role.NATIVE;
    }
    return overriding ? Role.OVERRIDE : Role.SLOT;
  }

  /** What a block assigns stays visible to the rest of the page once it is a function. */
  private String globalStatement(NamedBlock block) {
    Set<String> names = new TreeSet<>();
    view.tree().walk(node -> collectAssigned(node, block, names));
    return names.isEmpty() ? "" : "\nglobal " + String.join(", ", names);
  }

  private static void collectAssigned(Node node, NamedBlock block, Set<String> names) {
    if (node.start() < block.start()
        || node.start() >= block.end()
        || node.findAncestor(FunctionDef.class) != null
        || node.findAncestor(Comprehension.class) != null) {
      return;
    }
    if (node instanceof Name name && name.isTarget()) {
      names.add(name.id());
    } else if (node instanceof FunctionDef function) {
      names.add(function.name());
    }
  }

  private enum Role {
    /** A block of Renoir's own. */
    NATIVE,
    REPLACED,
    /** The default of a block that Renoir cannot override. */
    SLOT,
    /** A page's version of such a block, as a function above {@code extend}. */
    OVERRIDE
  }

  private record OpenBlock(String name, Role role) {}
}
