package org.web2py4web.verify.compare;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.jsoup.nodes.TextNode;
import org.web2py4web.verify.crawl.Fact;
import org.web2py4web.verify.crawl.Fact.Aspect;
import org.web2py4web.verify.crawl.Forms;
import org.web2py4web.verify.crawl.FrameworkParts;
import org.web2py4web.verify.crawl.Links;
import org.web2py4web.verify.crawl.Observation;
import org.web2py4web.verify.crawl.Plan;
import org.web2py4web.verify.crawl.Reply;
import org.web2py4web.verify.servers.Addresses;

/**
 * What one step showed and stored, as facts.
 *
 * @param own what is the app's own, and so must be on the other side too
 * @param all those and what the framework drew: where the other side's facts are looked for
 */
record Content(List<Fact> own, List<Fact> all) {
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}]+(?:[.,:/-]\\p{N}+)*+|\\p{S}");
  private static final Pattern PYTHON_2_LONG = Pattern.compile("\\b(\\d++)L\\b");
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).build();

  /** What the step itself did, whatever page it led to. */
  static Content ofEffects(Observation seen) {
    List<Fact> facts = new ArrayList<>(seen.writes());
    if (seen.outcome() == Observation.Outcome.REDIRECT) {
      facts.add(new Fact(Aspect.REDIRECT, seen.redirect()));
    }
    return new Content(facts, facts);
  }

  /** Secrets are masked first, since they could not be recognised once split into words. */
  static Content ofPage(Observation seen, Plan plan, UnaryOperator<String> mask) {
    Reply page = seen.landing().masked(mask);
    if (!page.isText()) {
      return whole(List.of(new Fact(Aspect.FILE, digest(page.body()))));
    }
    String text = page.text().replace(seen.addresses().origin(), "http://server");
    return json(text)
        .map(Content::whole)
        .orElseGet(() -> page.isHtml() ? ofHtml(page, seen.addresses(), plan) : whole(words(text)));
  }

  private static Content whole(List<Fact> facts) {
    return new Content(facts, facts);
  }

  private static Content ofHtml(Reply reply, Addresses addresses, Plan plan) {
    Document page = reply.document();
    List<Fact> fields = fields(page, addresses, plan);
    List<Fact> all = shown(page, addresses);
    page.select("input[disabled], input[readonly]")
        .forEach(input -> all.addAll(words(input.val())));
    List<Fact> own = shown(FrameworkParts.strip(page, addresses, plan), addresses);
    all.addAll(fields);
    own.addAll(fields);
    return new Content(own, all);
  }

  private static List<Fact> shown(Document page, Addresses addresses) {
    List<Fact> facts = new ArrayList<>();
    page.nodeStream(TextNode.class)
        .map(text -> text.text().replace(addresses.origin(), "http://server"))
        .forEach(text -> facts.addAll(words(text)));
    Links.in(page).stream()
        .map(link -> new Fact(Aspect.LINK, addresses.of(Links.urlOf(link))))
        .forEach(facts::add);
    return facts;
  }

  private static List<Fact> fields(Document page, Addresses addresses, Plan plan) {
    List<Fact> facts = new ArrayList<>();
    for (FormElement form : Forms.on(page)) {
      if (!plan.isLoginPage(addresses.of(Forms.target(form)))) {
        Forms.fieldNames(form).forEach(name -> facts.add(new Fact(Aspect.FIELD, name)));
        if (Forms.deletesRecord(form)) {
          facts.add(new Fact(Aspect.FIELD, "(the box that deletes the record)"));
        }
      }
    }
    return facts;
  }

  private static List<Fact> words(String text) {
    return WORD.matcher(PYTHON_2_LONG.matcher(text).replaceAll("$1"))
        .results()
        .map(word -> new Fact(Aspect.WORD, word.group()))
        .toList();
  }

  private static Optional<List<Fact>> json(String text) {
    try {
      JsonNode root = JSON.readTree(text);
      List<Fact> facts = new ArrayList<>();
      addLeaves(root, "$", facts);
      return root.isContainerNode() ? Optional.of(facts) : Optional.empty();
    } catch (JsonProcessingException notJson) {
      return Optional.empty();
    }
  }

  private static void addLeaves(JsonNode node, String place, List<Fact> facts) {
    if (node.isEmpty()) {
      facts.add(new Fact(Aspect.JSON, place, node.toString()));
    } else if (node.isArray()) {
      for (int index = 0; index < node.size(); index++) {
        addLeaves(node.get(index), place + "[" + index + "]", facts);
      }
    } else {
      node.properties().forEach(m -> addLeaves(m.getValue(), place + "." + m.getKey(), facts));
    }
  }

  private static String digest(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return bytes.length + " bytes with the checksum " + Long.toHexString(checksum.getValue());
  }
}
