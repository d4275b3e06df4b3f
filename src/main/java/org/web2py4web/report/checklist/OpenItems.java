package org.web2py4web.report.checklist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.guide.Checklist;
import org.web2py4web.emit.guide.ChecklistRecord;
import org.web2py4web.emit.guide.Markdown;
import org.web2py4web.emit.guide.Todos;
import org.web2py4web.emit.link.Fault;
import org.web2py4web.emit.link.Linker;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Extent;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.rewrite.engine.Todo;

/**
 * The open items of a converted app. One that the conversion recorded keeps its reach. Any other
 * counts against the action that holds it, or else against all.
 */
public final class OpenItems {
  private static final Pattern OPEN_BOX =
      Pattern.compile("(?m)^- \\[ \\] (.*) " + Pattern.quote(Checklist.NO_TODO) + "([\\w-]+) -->$");

  private final ChecklistRecord record;
  private final ConvertedActions actions;
  private final Map<String, RuleInfo> rules = new HashMap<>();
  private final List<String> everyRoute;
  private final Set<String> existing;
  private final Set<String> openLabels = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  public OpenItems(ChecklistRecord record, ConvertedActions actions, List<RuleInfo> ruleList) {
    this.record = record;
    this.actions = actions;
    ruleList.forEach(rule -> rules.put(rule.id(), rule));
    everyRoute = actions.all();
    existing = new HashSet<>(everyRoute);
  }

  public List<Finding> findings() {
    return findings;
  }

  public void addTodos(List<ConvertedFile.Mark> todos) {
    Map<String, List<ConvertedFile.Mark>> byHead =
        todos.stream().collect(Collectors.groupingBy(ConvertedFile.Mark::item));
    Map<String, Finding> recordedByHead = new HashMap<>();
    Set<ConvertedFile.Mark> claimed = new HashSet<>();
    Map<String, Integer> timesSeen = new HashMap<>();
    for (ChecklistRecord.Item item : signed(ChecklistRecord.Sign.TODO, ChecklistRecord.Sign.NOTE)) {
      Finding finding = item.finding();
      recordedByHead.putIfAbsent(Todos.headOf(finding), finding);
      List<ConvertedFile.Mark> own =
          byHead.getOrDefault(Todos.headOf(finding), List.of()).stream()
              .filter(
                  todo ->
                      item.sign() == ChecklistRecord.Sign.NOTE
                          || Todos.isAt(todo.file(), todo.offset(), finding))
              .toList();
      if (!own.isEmpty()) {
        claimed.addAll(own);
        int turn = timesSeen.merge(Todo.comment(finding), 1, Integer::sum);
        ConvertedFile.Mark todo = own.get(Math.min(turn, own.size()) - 1);
        addRecorded(finding, todo.file(), todo.place());
      }
    }
    todos.stream()
        .filter(todo -> !claimed.contains(todo))
        .forEach(todo -> addMark(todo, recordedByHead.get(todo.item())));
  }

  /** The items without a TODO whose box in MIGRATION.md is not ticked. */
  public void addBoxes(SourceFile guide) {
    Map<String, List<Finding>> boxed =
        signed(ChecklistRecord.Sign.BOX).stream()
            .map(ChecklistRecord.Item::finding)
            .collect(Collectors.groupingBy(Finding::rule));
    Set<Finding> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Matcher box = OPEN_BOX.matcher(guide.text());
    while (box.find()) {
      String text = box.group(1);
      List<Finding> own =
          boxed.getOrDefault(box.group(2), List.of()).stream()
              .filter(one -> text.endsWith(": " + Markdown.text(one.message())))
              .toList();
      own.stream().filter(seen::add).forEach(one -> addRecorded(one, guide, box.start()));
      if (own.isEmpty()) {
        RuleInfo rule = rules.get(box.group(2));
        Finding item =
            fresh(box.group(2), guide.path(), guide.line(box.start()), 1, Markdown.plain(text));
        findings.add(
            item.reaching(
                rule != null && rule.affectsEverything() ? everyRoute : List.of(), Extent.APP));
      }
    }
  }

  /** Call it after the others, since a call needs no item of its own while its item is open. */
  public void addCalls(List<ConvertedFile.Mark> calls) {
    Map<String, Finding> byLabel = new HashMap<>();
    record.items().forEach(item -> byLabel.putIfAbsent(labelOf(item.finding()), item.finding()));
    calls.stream()
        .filter(call -> !openLabels.contains(call.item()))
        .forEach(call -> addMark(call, byLabel.get(call.item())));
  }

  /**
   * Adds what the link check finds.
   *
   * @param isRecorded false for an app of the first release, where a name that does not resolve may
   *     have come from the original
   */
  public void addFaults(List<Fault> faults, boolean isRecorded) {
    Map<String, Finding> byKey = new HashMap<>();
    signed(ChecklistRecord.Sign.LINK).forEach(item -> byKey.put(item.key(), item.finding()));
    for (Fault fault : faults) {
      Finding known = byKey.get(fault.key());
      String rule = fault.kind() == Fault.Kind.SYNTAX ? "syntax-error" : fault.rule();
      boolean isNew =
          isRecorded
              ? !record.passedOver().contains(fault.key())
              : rule.matches("syntax-error|web2py-leftover");
      Finding finding = fresh(rule, fault.path(), fault.line(), fault.column(), fault.describe());
      if (known != null && fault.stopsApp() == (known.extent() == Extent.START)) {
        addRecorded(known, fault.path(), fault.line(), fault.column());
      } else if (fault.stopsApp()) {
        findings.add(finding.reaching(everyRoute, Extent.START));
      } else if (fault.stopsLoading()) {
        findings.add(finding.reaching(actions.inFiles(fault.stoppedControllers())));
      } else if (isNew || known != null) {
        addByPlace(finding);
      }
    }
  }

  private List<ChecklistRecord.Item> signed(ChecklistRecord.Sign... signs) {
    return record.items().stream().filter(item -> List.of(signs).contains(item.sign())).toList();
  }

  private static String labelOf(Finding finding) {
    String quoted = Todo.label(finding);
    return quoted.substring(1, quoted.length() - 1);
  }

  private void addMark(ConvertedFile.Mark mark, @Nullable Finding once) {
    SourceFile file = mark.file();
    Finding finding =
        fresh(
            mark.rule(),
            file.path(),
            file.line(mark.place()),
            file.column(mark.place()),
            mark.message());
    if (once != null) {
      findings.add(finding.reaching(stillThere(once), once.extent()));
    } else if (Linker.isCode(file.path())) {
      addByPlace(finding);
    } else {
      findings.add(finding.reaching(List.of(), Extent.APP));
    }
  }

  private void addByPlace(Finding finding) {
    List<String> own = actions.holding(finding.file(), finding.line());
    findings.add(own.isEmpty() ? finding.reaching(everyRoute, Extent.APP) : finding.reaching(own));
  }

  private void addRecorded(Finding once, SourceFile file, int offset) {
    addRecorded(once, file.path(), file.line(offset), file.column(offset));
  }

  private void addRecorded(Finding once, String path, int line, int column) {
    openLabels.add(labelOf(once));
    findings.add(
        new Finding(
            once.rule(),
            once.level(),
            once.category(),
            path,
            line,
            column,
            once.message(),
            remedyOf(once.rule()),
            null,
            0,
            stillThere(once),
            once.extent()));
  }

  private List<String> stillThere(Finding once) {
    return once.actions().stream().filter(existing::contains).toList();
  }

  /** A TODO may name a rule of a team's own that was not loaded this time. */
  private Finding fresh(String id, String path, int line, int column, String message) {
    RuleInfo rule = rules.get(id);
    Level level = rule == null || rule.level() == Level.READY ? Level.MANUAL : rule.level();
    Category category = rule == null ? Category.BEHAVIOUR : rule.category();
    return new Finding(
        id, level, category, path, line, column, message, remedyOf(id), null, 0, List.of());
  }

  private String remedyOf(String id) {
    RuleInfo rule = rules.get(id);
    return rule == null ? "Do what the comment says, and remove it." : rule.remedy();
  }
}
