package org.web2py4web.rewrite.models;

import org.web2py4web.analysis.AppConfig;
import org.web2py4web.rewrite.engine.NewApp;

/** Moves every value of {@code appconfig} into the settings, read or not, so that none is lost. */
public final class ConfigSettings {
  private ConfigSettings() {}

  public static void defineAll(NewApp plan) {
    AppConfig config = plan.app().config();
    String path = config.path();
    if (path != null && plan.app().hasFixedConfig()) {
      config
          .texts()
          .keySet()
          .forEach(key -> plan.run().define(ConfigRead.setting(key, plan.app())));
      plan.claim(path);
    }
  }
}
