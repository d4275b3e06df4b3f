"""The settings that an app shares with its plugins."""

from typing import Any

from .storage import Storage


class PluginSettings(dict[str, Storage]):
    """Has an attribute for every plugin, which is empty until something is set in it."""

    private_to_requests = True

    def __getattr__(self, plugin: str) -> Storage:
        if plugin.startswith("__"):
            raise AttributeError(plugin)
        return self.setdefault(plugin, Storage())


PLUGIN_SETTINGS = PluginSettings()


def plugin_settings(plugin: str | None = None, **defaults: Any) -> PluginSettings:
    """The settings of all plugins, after adding one plugin's defaults for what is not yet set."""
    if plugin:
        own = getattr(PLUGIN_SETTINGS, plugin)
        own.update({**defaults, **own, "installed": True})
    return PLUGIN_SETTINGS
