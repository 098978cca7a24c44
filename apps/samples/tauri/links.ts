import type { LinkPlatform } from "@native-oauth/scheme-redirect";
import { getCurrent, onOpenUrl } from "@tauri-apps/plugin-deep-link";
import { openUrl } from "@tauri-apps/plugin-opener";

/** Tauri tells every window of a link. The sign-in settles in the one that began it. */
export const platform: LinkPlatform = {
  open: (url) => openUrl(url),
  launchLinks: async () => (await getCurrent()) ?? [],
  subscribe(offer) {
    const listening = onOpenUrl((links) => {
      for (const link of links) offer(link);
    });
    return () => void listening.then((stop) => stop());
  },
};
