package org.web2py4web.rewrite.engine;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/** Renders the Freemarker templates that ship with the tool. */
public final class Templates {
  private static final Configuration FREEMARKER = configure();

  private Templates() {}

  public static String render(String name, Map<String, ?> values) {
    StringWriter text = new StringWriter();
    try {
      FREEMARKER.getTemplate(name).process(values, text);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("The template " + name + " failed", e);
    }
    return text.toString().replace("\r\n", "\n");
  }

  private static Configuration configure() {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setClassForTemplateLoading(Templates.class, "/templates");
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocalizedLookup(false);
    configuration.setLocale(Locale.ROOT);
    configuration.setNumberFormat("computer");
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    return configuration;
  }
}
