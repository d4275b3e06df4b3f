package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.List;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.ViewText;

/** Converts a view tag by tag. Its blocks span tags, so rules see only what lies inside one. */
final class TagCode implements ViewCode {
  private final FileRewriter rewriter;
  private final Composer composer;
  private final String source;

  TagCode(FileRewriter rewriter, Composer composer) {
    this.rewriter = rewriter;
    this.composer = composer;
    source = rewriter.file().source().text();
  }

  @Override
  public String between(int start, int end) {
    StringBuilder text = new StringBuilder();
    int copied = copy(rewriter.file().tree(), start, end, text);
    text.append(source, copied, end);
    List<String> lines = new ArrayList<>(composer.takeViewComments());
    lines.add(text.toString());
    return String.join("\n", lines);
  }

  @Override
  public RuleContext context() {
    return rewriter;
  }

  private int copy(Node outer, int start, int end, StringBuilder text) {
    int copied = start;
    List<Node> children = outer.children();
    for (int i = firstEndingAfter(children, start);
        i < children.size() && children.get(i).start() < end;
        i++) {
      Node child = children.get(i);
      boolean inside = child.start() >= copied && child.end() <= end;
      if (inside && isReplaceable(child)) {
        String gap = source.substring(copied, child.start());
        boolean afterComma = outer instanceof Handler handler && child == handler.target();
        text.append(afterComma ? gap.replaceFirst(",\\s*$", " as ") : gap)
            .append(composer.code(child));
        copied = child.end();
      } else {
        copied = copy(child, copied, end, text);
      }
    }
    return copied;
  }

  private static boolean isReplaceable(Node node) {
    if (node instanceof Stmt) {
      return !(node instanceof ViewText) && !Composer.isCompound(node);
    }
    return node instanceof Expr || node instanceof Decorator;
  }

  private static int firstEndingAfter(List<Node> nodes, int offset) {
    int low = 0;
    int high = nodes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nodes.get(middle).end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
