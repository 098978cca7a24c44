// A company installs its certificate authority in the system's store, which Node does not read by
// default. The command owns its process, so it trusts that store too, as curl and gh do.
import type { Transport } from "@native-oauth/core";

/** Node 22.19, 24.5 and later have both. */
interface CertificateStores {
  getCACertificates?(store: "default" | "system"): string[];
  setDefaultCACertificates?(certificates: string[]): void;
}

let isDone = false;

/** Adds the system's authorities to those that this process trusts, where Node can read them. */
export function trustSystemCertificates(): void {
  if (isDone) return;
  isDone = true;
  const tls = process.getBuiltinModule("node:tls") as CertificateStores;
  if (!tls.getCACertificates || !tls.setDefaultCACertificates) return;
  try {
    const system = tls.getCACertificates("system");
    tls.setDefaultCACertificates([...tls.getCACertificates("default"), ...system]);
  } catch {
    // A store that cannot be read leaves Node's own list, and a `tls_error` says what else to do.
  }
}

/** Trusts them at the first request that needs it: reading the store takes longer than most runs. */
export function trustingSystemCertificates(send: Transport): Transport {
  return (input, init) => {
    if (!String(input).startsWith("http:")) trustSystemCertificates();
    return send(input, init);
  };
}
