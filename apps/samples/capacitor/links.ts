import { App } from "@capacitor/app";
import { Browser } from "@capacitor/browser";
import type { PluginListenerHandle } from "@capacitor/core";
import type { LinkPlatform } from "@native-oauth/scheme-redirect";

const removerOf = (listening: Promise<PluginListenerHandle>) => (): void =>
  void listening.then((handle) => handle.remove());

/** Custom Tabs on Android, and SFSafariViewController on iOS. */
export const platform: LinkPlatform = {
  open: (url) => Browser.open({ url }),
  async launchLinks() {
    const launch = await App.getLaunchUrl();
    return launch?.url ? [launch.url] : [];
  },
  subscribe: (offer) =>
    removerOf(
      App.addListener("appUrlOpen", ({ url }) => {
        // iOS leaves the tab on the screen. After a restart there is none, and `close` rejects.
        if (offer(url)) Browser.close().catch(() => {});
      }),
    ),
  onTabClosed: (report) => removerOf(Browser.addListener("browserFinished", report)),
};
