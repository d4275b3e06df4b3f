package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** Records what a team's rules found in a file, when the conversion reaches the statement. */
final class TeamMatches {
  private final Rewriting run;
  private final Composer composer;
  private final TeamEdits.@Nullable File edited;
  private final Map<Node, List<TeamEdits.Edit>> waiting = new IdentityHashMap<>();

  TeamMatches(Rewriting run, CodeFile file, Composer composer) {
    this.run = run;
    this.composer = composer;
    edited = run.teamEdits.files.get(file.path());
    for (TeamEdits.Placed placed : edited == null ? List.<TeamEdits.Placed>of() : edited.edits()) {
      waiting
          .computeIfAbsent(statementAt(file.tree(), placed.start()), key -> new ArrayList<>())
          .add(placed.edit());
    }
  }

  boolean isEdited() {
    return edited != null;
  }

  /** Some writers ask only for the parts of a statement, so any node inside it counts. */
  void reach(Node node) {
    for (Node outer = node; outer != null && !waiting.isEmpty(); outer = outer.parent()) {
      List<TeamEdits.Edit> edits = waiting.remove(outer);
      for (int i = 0; edited != null && edits != null && i < edits.size(); i++) {
        record(edits.get(i), outer, edited);
      }
    }
  }

  private void record(TeamEdits.Edit edit, Node statement, TeamEdits.File file) {
    Effects effects = run.effects(Unit.of(statement));
    edit.comments().forEach(comment -> composer.addComment(statement, comment));
    for (TeamEdits.Match match : edit.matches()) {
      String rule = match.step().ruleId();
      run.fired.add(rule);
      effects.rules.add(rule);
      if (match.step().requirement() != null) {
        run.require(match.step().requirement());
      }
      if (match.message() != null) {
        Finding finding =
            run.finding(rule, file.original().path(), file.place(match.offset()), match.message());
        effects.findings.add(finding);
        composer.addComment(statement, Todo.comment(finding));
      }
    }
  }

  /** The innermost statement at the offset, or else the next one. */
  private static Node statementAt(Node outer, int offset) {
    for (Node child : outer.children()) {
      if (child.end() > offset) {
        Node inner = child.start() <= offset ? statementAt(child, offset) : child;
        return inner instanceof Stmt ? inner : outer;
      }
    }
    return outer;
  }
}
