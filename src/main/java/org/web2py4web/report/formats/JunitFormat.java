package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Item;
import org.web2py4web.report.Product;
import org.web2py4web.report.Report;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/** JUnit XML: each finding is a failed test, and each ready action a passed one. */
public final class JunitFormat {
  private final XMLStreamWriter xml;

  private JunitFormat(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(Report report, Writer out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      new JunitFormat(xml).document(report);
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void document(Report report) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    attribute("name", Product.NAME);
    counts(report.apps());
    for (AppReport app : report.apps()) {
      suite(app, report.items(app));
    }
    close(0);
  }

  private void suite(AppReport app, List<Item> items) throws XMLStreamException {
    open(1, "testsuite");
    attribute("name", app.name());
    counts(List.of(app));
    for (Item item : items) {
      failure(item);
    }
    for (String name : passed(app)) {
      open(2, "testcase");
      attribute("name", name);
      attribute("classname", app.name());
      xml.writeEndElement();
    }
    close(1);
  }

  /** Some readers refuse a suite with no tests. */
  private static List<String> passed(AppReport app) {
    List<String> ready =
        app.actions().stream()
            .filter(action -> action.status() == Level.READY)
            .map(ActionReport::route)
            .toList();
    return ready.isEmpty() && app.findings().isEmpty() ? List.of("checklist") : ready;
  }

  private void failure(Item item) throws XMLStreamException {
    Finding finding = item.finding();
    String place = item.path() + ":" + item.line() + ":" + item.column();
    open(2, "testcase");
    attribute("name", finding.rule() + " at " + place);
    attribute("classname", item.app() + "." + finding.rule());
    attribute("file", item.path());
    attribute("line", item.line());
    open(3, "failure");
    attribute("type", Words.of(finding.level()));
    attribute("message", finding.message());
    xml.writeCharacters(Words.visible(place + ": " + finding.message() + " " + finding.remedy()));
    xml.writeEndElement();
    close(2);
  }

  private void counts(List<AppReport> apps) throws XMLStreamException {
    int failures = apps.stream().mapToInt(app -> app.findings().size()).sum();
    attribute("tests", failures + apps.stream().mapToInt(app -> passed(app).size()).sum());
    attribute("failures", failures);
    attribute("errors", 0);
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, Words.visible(value.toString()));
  }

  private void open(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }
}
