package org.web2py4web.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.emit.Converter;
import org.web2py4web.emit.guide.ChecklistRecord;
import org.web2py4web.emit.guide.Ranking;
import org.web2py4web.emit.link.Linker;
import org.web2py4web.input.Disk;
import org.web2py4web.input.SourceFile;
import org.web2py4web.report.checklist.AppFolder;
import org.web2py4web.report.checklist.ConvertedActions;
import org.web2py4web.report.checklist.ConvertedFile;
import org.web2py4web.report.checklist.OpenItems;
import org.web2py4web.rewrite.RuleInfo;

/** The checklist of an app that is already converted: what its team has yet to do. */
public final class ConvertedApp {
  private static final String CRONTAB = "cron/crontab";

  private ConvertedApp() {}

  /** Whether a folder holds a py4web app rather than a web2py one. */
  public static boolean isIn(Path folder) {
    return List.of("__init__.py", "common.py", "settings.py").stream()
        .allMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  public static AppReport check(Path folder, List<RuleInfo> rules) {
    AppFolder files = new AppFolder(folder);
    SourceFile stored = files.read(ChecklistRecord.PATH);
    ChecklistRecord record =
        stored == null
            ? new ChecklistRecord(List.of(), List.of(), List.of(), Set.of())
            : ChecklistRecord.read(stored.text(), folder.resolve(ChecklistRecord.PATH).toString());
    List<String> paths = files.code();
    List<SourceFile> code =
        read(
            files,
            paths.stream()
                .filter(path -> !record.passedOver().contains(ChecklistRecord.copyKey(path))));
    Linker linker = new Linker(code, Set.copyOf(files.paths()));
    Stream<String> otherFiles =
        Stream.concat(
            Stream.of(CRONTAB),
            record.items().stream().flatMap(item -> Stream.ofNullable(item.finding().newFile())));
    List<ConvertedFile> marked =
        Stream.concat(
                code.stream(),
                read(files, otherFiles.filter(path -> !Linker.isCode(path)).distinct()).stream())
            .map(file -> new ConvertedFile(file, linker.tree(file.path())))
            .toList();

    ConvertedActions actions = new ConvertedActions(code, linker, record);
    OpenItems items = new OpenItems(record, actions, rules);
    items.addTodos(marked.stream().flatMap(file -> file.todos().stream()).toList());
    read(files, Stream.of(Converter.GUIDE)).forEach(items::addBoxes);
    items.addFaults(linker.faults(), stored != null);
    items.addCalls(marked.stream().flatMap(file -> file.calls().stream()).toList());

    Ranking ranking = new Ranking(items.findings());
    List<ActionReport> statuses =
        actions.located().stream()
            .map(action -> ranking.action(action.route(), action.file(), action.line()))
            .toList();
    String name = Disk.name(folder.toAbsolutePath().normalize());
    return AppReport.of(name, folder, statuses, items.findings(), record.adapters());
  }

  private static List<SourceFile> read(AppFolder files, Stream<String> paths) {
    return paths.map(files::read).filter(Objects::nonNull).toList();
  }
}
