package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.BrokenFile;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Delimiters;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.analysis.addresses.ViewReach;
import org.web2py4web.emit.guide.ChecklistRecord;
import org.web2py4web.emit.guide.MigrationGuide;
import org.web2py4web.emit.guide.RecordWriter;
import org.web2py4web.emit.python.AppPlan;
import org.web2py4web.emit.python.BrokenFiles;
import org.web2py4web.emit.python.ControllersWriter;
import org.web2py4web.emit.python.Fixtures;
import org.web2py4web.emit.python.ModelsWriter;
import org.web2py4web.emit.python.PageWriter;
import org.web2py4web.emit.python.PythonModule;
import org.web2py4web.emit.python.Skeleton;
import org.web2py4web.emit.python.SplitFile;
import org.web2py4web.emit.python.TemplatesWriter;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.Progress;
import org.web2py4web.rewrite.Adapter;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.Namespace;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.models.ConfigSettings;

/** The one pipeline behind {@code convert}, {@code diff} and {@code check}. It writes nothing. */
public final class Converter {
  public static final String GUIDE = "MIGRATION.md";

  private final AppPlan plan;
  private final Application app;
  private final Progress progress;
  private final AtomicInteger converted = new AtomicInteger();

  private Converter(Rewriting run, Progress progress) {
    this.progress = progress;
    plan = new AppPlan(run);
    app = run.app();
  }

  public static Conversion convert(AppSource source, Options options, Progress progress) {
    String pair = options.delimiters();
    Delimiters delimiters = pair == null ? Delimiters.WEB2PY : Delimiters.parse(pair);

    // For a usual app, reading the rules takes as long as the analysis.
    RuleSet.prepare();
    Application app = Application.analyse(source, delimiters, progress);
    RuleSet rules = RuleSet.load(options.ruleFolders());
    return new Converter(new Rewriting(app, rules, options), progress).run();
  }

  private Conversion run() {
    ViewReach viewReach = new ViewReach(app);
    Namespace modelNames = new Namespace(Set.of());
    ConfigSettings.defineAll(plan);
    List<SplitFile> models =
        app.files(CodeFile.Kind.MODEL).stream().map(file -> split(file, modelNames)).toList();
    List<SplitFile> controllers =
        app.files(CodeFile.Kind.CONTROLLER).parallelStream()
            .map(file -> split(file, new Namespace(Set.of())))
            .toList();
    app.files(CodeFile.Kind.MODULE).parallelStream().map(this::module).toList().forEach(plan::add);
    addPackageMarkers();
    TemplatesWriter.write(viewReach.views(), plan);

    new ModelsWriter(plan, models).write();
    new PageWriter(plan, modelNames).write(models, viewReach.views());
    BrokenFiles.addOthers(plan);
    List<BrokenFile> broken =
        app.brokenFiles().stream().filter(file -> file.kind() == CodeFile.Kind.CONTROLLER).toList();
    new ControllersWriter(plan, new Fixtures(plan.run())).write(controllers, broken);
    plan.rules().parts().forEach(name -> part(name).addTo(plan));
    new Skeleton(plan).writeCommon(models, modelNames);
    return withGuide(plan.finish(), viewReach);
  }

  private SplitFile split(CodeFile file, Namespace namespace) {
    progress.step("Converting", converted.incrementAndGet(), app.files().size());
    return new SplitFile(file, plan.run(), namespace, plan.homes());
  }

  private PythonModule module(CodeFile file) {
    progress.step("Converting", converted.incrementAndGet(), app.files().size());
    PythonModule module = new PythonModule(file.path(), file);
    module.code = new FileRewriter(plan.run(), file, new Namespace(Set.of())).code(file.tree());
    module.drawOn(file, plan.run());
    return module;
  }

  private void addPackageMarkers() {
    if (!app.files(CodeFile.Kind.MODULE).isEmpty() && !app.source().has("modules/__init__.py")) {
      plan.addText("modules/__init__.py", null, "");
    }
  }

  private static AppPart part(String name) {
    try {
      return Class.forName(Options.class.getPackageName() + "." + name)
          .asSubclass(AppPart.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "A rule file names the part " + name + ", which cannot be made", e);
    }
  }

  private Conversion withGuide(List<OutputFile> files, ViewReach viewReach) {
    LinkFindings linked = new LinkFindings(plan.run(), files);
    FindingReach checklist = new FindingReach(plan, viewReach, linked.found());
    List<Finding> findings = checklist.findings(files);
    Conversion bare =
        new Conversion(
            plan.name(),
            plan.run().original(),
            files,
            checklist.actions(findings),
            findings,
            plan.run().dropped(),
            adapters(),
            plan.run().firedRules());
    String record = RecordWriter.write(bare, linked.keysByPlace(), linked.passedOver());
    List<OutputFile> all = new ArrayList<>(files);
    all.add(new OutputFile.Text(GUIDE, null, MigrationGuide.write(bare), false, List.of()));
    all.add(new OutputFile.Text(ChecklistRecord.PATH, null, record, false, List.of()));
    all.sort(Comparator.comparing(OutputFile::path));
    return new Conversion(
        bare.name(),
        plan.run().original(),
        List.copyOf(all),
        bare.actions(),
        findings,
        bare.dropped(),
        bare.adapters(),
        bare.firedRules());
  }

  private List<Adapter> adapters() {
    Secrets secrets = Secrets.of(app);
    return app.units().stream()
        .flatMap(unit -> plan.run().effects(unit).adapters().stream())
        .map(
            one ->
                new Adapter(
                    one.file(),
                    one.line(),
                    one.column(),
                    secrets.mask(one.subject()),
                    secrets.mask(one.nativeForm())))
        .distinct()
        .sorted(
            Comparator.comparing(Adapter::file)
                .thenComparing(Adapter::line)
                .thenComparing(Adapter::column))
        .toList();
  }
}
