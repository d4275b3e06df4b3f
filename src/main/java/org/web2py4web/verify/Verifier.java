package org.web2py4web.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Delimiters;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.input.AppLocator;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;
import org.web2py4web.input.Progress;
import org.web2py4web.verify.compare.Judge;
import org.web2py4web.verify.compare.Scoreboard;
import org.web2py4web.verify.crawl.AddressFile;
import org.web2py4web.verify.crawl.Crawler;
import org.web2py4web.verify.crawl.Crawler.Visit;
import org.web2py4web.verify.crawl.Observation;
import org.web2py4web.verify.crawl.OriginalPlan;
import org.web2py4web.verify.crawl.Plan;
import org.web2py4web.verify.crawl.Py4webPlan;
import org.web2py4web.verify.crawl.Session;
import org.web2py4web.verify.servers.Py4web;
import org.web2py4web.verify.servers.Samples;
import org.web2py4web.verify.servers.Site;
import org.web2py4web.verify.servers.Web2py;
import org.web2py4web.verify.servers.Workspace;

/** Runs a new app, and the original if there is one, and says how each action fared. */
public final class Verifier {
  /** Exploring gets this part of the time, as the two runs that repeat it need theirs. */
  private static final int EXPLORING_SHARE = 4;

  private final VerifyOptions options;
  private final Path app;
  private final Progress progress;
  private final Instant deadline;
  private final List<String> notes = new ArrayList<>();
  private UnaryOperator<String> mask;

  private Verifier(VerifyOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
    app = options.app().toAbsolutePath().normalize();
    deadline = Instant.now().plus(options.timeLimit());
    mask = Secrets.ofFolder(app)::mask;
  }

  /**
   * Runs the apps' code, in scratch copies.
   *
   * @throws InputException if they cannot be run, or may not be
   */
  public static Verification verify(VerifyOptions options, Progress progress) {
    requirePy4webApp(options.app());
    Verifier verifier = new Verifier(options, progress);
    try (Workspace workspace = new Workspace(options.scratchDatabase())) {
      verifier.alsoMask(workspace::shortenPaths);
      VerifyOptions.Original original = options.original();
      return original == null
          ? verifier.smokeTest(workspace)
          : verifier.compare(workspace, original);
    } catch (InputException failure) {
      throw new InputException(verifier.mask.apply(String.valueOf(failure.getMessage())), failure);
    }
  }

  private void alsoMask(UnaryOperator<String> further) {
    UnaryOperator<String> earlier = mask;
    mask = text -> further.apply(earlier.apply(text));
  }

  private static void requirePy4webApp(Path app) {
    if (!Files.isRegularFile(app.resolve("__init__.py"))) {
      throw new InputException(app + " is not a py4web app: it has no __init__.py");
    } else if (Files.isDirectory(app.resolve("views")) && !Files.exists(app.resolve("common.py"))) {
      throw new InputException(app + " looks like a web2py app: give it with --original");
    }
  }

  private Verification smokeTest(Workspace workspace) {
    Plan plan = Py4webPlan.of(app);
    if (plan.targets().isEmpty()) {
      throw new InputException(options.app() + " has no @action: give the folder of one app");
    }
    List<String> extra = extraAddresses(Disk.name(app));
    workspace.expect(plan.people());
    Scoreboard scoreboard = new Scoreboard(plan, mask);
    List<Visit> visits = List.of();
    try (Site site = new Py4web(workspace, options.py4web(), app).serveWithSamples()) {
      if (loads(site, scoreboard)) {
        notes.addAll(Samples.problemsIn(site.startLog()));
        visits = explore(site, plan, extra, deadline);
      }
    }
    visits.forEach(visit -> judgeAlone(visit, scoreboard));
    return result(app, false, visits.size(), scoreboard);
  }

  private static void judgeAlone(Visit visit, Scoreboard scoreboard) {
    Observation seen = visit.seen();
    if (seen.outcome() == Observation.Outcome.CRASH) {
      scoreboard.fail(visit.step(), Verdict.BROKEN, List.of(seen.describe()), null, seen);
    } else if (seen.isServed()) {
      scoreboard.pass(visit.step(), Verdict.WORKS);
    } else {
      scoreboard.miss(visit.step(), seen, "it answers with " + seen.describe());
    }
  }

  private Verification compare(Workspace workspace, VerifyOptions.Original original) {
    try (AppSource source = AppLocator.open(original.app())) {
      Application analysed = Application.analyse(source, Delimiters.WEB2PY, progress);
      alsoMask(Secrets.of(analysed)::mask);
      Plan plan = OriginalPlan.of(analysed);
      List<String> extra = new ArrayList<>(extraAddresses(source.name()));
      Web2py web2py = new Web2py(workspace, original, source);
      Py4web py4web = new Py4web(workspace, options.py4web(), app);
      workspace.expect(plan.people());
      notes.addAll(web2py.seed());
      extra.addAll(OriginalPlan.downloads(analysed, web2py.seededApp()));
      py4web.takeDataOf(web2py.seededApp());
      List<Visit> visits;
      try (Site site = web2py.serve()) {
        Duration share = options.timeLimit().dividedBy(EXPLORING_SHARE);
        visits = explore(site, plan, extra, Instant.now().plus(share));
      }
      requireSomePage(visits, analysed);
      Scoreboard scoreboard = new Scoreboard(plan, mask);
      new Judge(plan, scoreboard, mask).judge(repeat(visits, py4web, web2py, scoreboard));
      return result(source.root(), true, visits.size(), scoreboard);
    }
  }

  private void requireSomePage(List<Visit> visits, Application original) {
    if (visits.stream().noneMatch(visit -> visit.seen().isServed())) {
      if (original.isPython2()) {
        notes.add("It is written for Python 2, which needs --python2 and a web2py 2.x.");
      }
      throw new InputException(
          "the original served no page, so there is nothing to compare\n"
              + String.join("\n", notes));
    }
  }

  /**
   * The port runs between the two runs of the original. So whatever the clock changes for the port,
   * it also changes between those two, and that is left out.
   */
  private List<Judge.Trial> repeat(
      List<Visit> visits, Py4web py4web, Web2py web2py, Scoreboard scoreboard) {
    Map<Integer, Observation> port;
    try (Site site = py4web.serve()) {
      if (!loads(site, scoreboard)) {
        return List.of();
      }
      Instant now = Instant.now();
      Instant halfway = now.plus(Duration.between(now, deadline).dividedBy(2));
      port = repeat(visits, site, "Visiting the new app", halfway);
    }
    try (Site site = web2py.serve()) {
      Map<Integer, Observation> again =
          repeat(visits, site, "Visiting the original again", deadline);
      List<Judge.Trial> trials = new ArrayList<>();
      again.forEach(
          (index, second) -> {
            Visit first = visits.get(index);
            Observation ported = port.get(index);
            if (ported != null) {
              trials.add(new Judge.Trial(first.step(), first.seen(), second, ported));
            }
          });
      return trials;
    }
  }

  private Map<Integer, Observation> repeat(
      List<Visit> visits, Site site, String what, Instant end) {
    Map<Integer, Observation> seen = new TreeMap<>();
    try (Session session = new Session(site)) {
      for (int index = 0; index < visits.size(); index++) {
        if (Instant.now().isAfter(end)) {
          notes.add(what + " was cut short by --time-limit, at visit " + index + ".");
          break;
        }
        int key = index;
        session.take(visits.get(index).step()).ifPresent(observation -> seen.put(key, observation));
        progress.step(what, index + 1, visits.size());
      }
    }
    return seen;
  }

  private List<Visit> explore(Site site, Plan plan, List<String> extra, Instant end) {
    try (Session session = new Session(site)) {
      Crawler crawler = new Crawler(plan, session, extra, progress);
      List<Visit> visits = crawler.explore(options.maxPages(), end);
      notes.addAll(crawler.notes());
      return visits;
    }
  }

  private static boolean loads(Site site, Scoreboard scoreboard) {
    Optional<String> failure = Py4web.loadFailure(site);
    failure.ifPresent(scoreboard::failAll);
    return failure.isEmpty();
  }

  private List<String> extraAddresses(String name) {
    Path file = options.addresses();
    return file == null ? List.of() : AddressFile.read(file, name);
  }

  private Verification result(Path folder, boolean compared, int visits, Scoreboard scoreboard) {
    List<String> masked = notes.stream().map(mask).toList();
    return new Verification(Disk.name(app), folder, compared, visits, scoreboard.results(), masked);
  }
}
