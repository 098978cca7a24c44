// A `Windows` object after Microsoft's reference. Where that is silent, it takes the harsher reading.
// It uses no Node API, because it also runs in a page.

export const SID =
  "S-1-15-2-466767348-3739614953-2700836392-1801644223-4227750657-1087833535-2488631167";
export const MS_APP_URI = `ms-app://${SID.toLowerCase()}`;

export function winRtError(hresult: number, message = "Échec de l'appel."): Error {
  return Object.assign(new Error(message), { name: "WinRTError", number: hresult | 0 });
}

/** An async operation has `then`, but is no promise: no `catch`, no `finally`. */
function operation<T>(run: () => T | Promise<T>): PromiseLike<T> {
  const result = Promise.resolve().then(run);
  // biome-ignore lint/suspicious/noThenProperty: a thenable is what this stands for
  return { then: (success, failure) => void result.then(success, failure) as never };
}

class Uri {
  constructor(readonly rawUri: string) {
    if (!rawUri?.includes(":")) throw winRtError(0x80070057);
  }
  get absoluteUri() {
    return this.rawUri;
  }
}

export interface StoredCredential {
  resource: string;
  userName: string;
  password: string;
}

export interface Machine {
  /** What outlives the app. */
  credentials?: StoredCredential[];
  /** Default: 20, as in an AppContainer. */
  capacity?: number;
  /** Called before each vault call, which it fails by throwing. */
  beforeVault?(method: string): void;
  /** What the vault keeps of a password; `undefined` drops the credential. */
  keep?(password: string): string | undefined;
  broker?(url: string, callbackUri?: string): unknown;
  launch?(url: string): boolean | Promise<boolean>;
}

export function brokerResult(responseStatus: number, responseData = "", responseErrorDetail = 0) {
  return { responseStatus, responseData, responseErrorDetail };
}

function fakeCredentials(machine: Machine) {
  const { credentials = [] } = machine;
  const nameOf = (each: StoredCredential) => `${each.resource}\n${each.userName}`.toLowerCase();
  const indexOf = (wanted: StoredCredential) =>
    credentials.findIndex((each) => nameOf(each) === nameOf(wanted));

  class PasswordCredential {
    constructor(
      readonly resource: string,
      readonly userName: string,
      public password: string,
    ) {
      const valid = [resource, userName, password].every((text) => text && !text.includes("\0"));
      if (!valid) throw winRtError(0x80070057);
    }
    retrievePassword() {
      machine.beforeVault?.("retrievePassword");
      const stored = credentials[indexOf(this)];
      if (!stored) throw winRtError(0x80070490);
      this.password = stored.password;
    }
  }

  class PasswordVault {
    add(credential: PasswordCredential) {
      // A failed replacement loses what was there.
      if (indexOf(credential) >= 0) credentials.splice(indexOf(credential), 1);
      machine.beforeVault?.("add");
      if (credentials.length >= (machine.capacity ?? 20)) throw winRtError(0x80070038);
      const password = machine.keep ? machine.keep(credential.password) : credential.password;
      if (password !== undefined) credentials.push({ ...credential, password });
    }
    remove(credential: PasswordCredential) {
      machine.beforeVault?.("remove");
      if (indexOf(credential) < 0) throw winRtError(0x80070490);
      credentials.splice(indexOf(credential), 1);
    }
    /** A snapshot without passwords, in no useful order, and not a real array. */
    retrieveAll() {
      machine.beforeVault?.("retrieveAll");
      const listed = credentials.map(({ resource, userName }) =>
        Object.assign(new PasswordCredential(resource, userName, "-"), { password: "" }),
      );
      return { ...listed.reverse(), length: listed.length };
    }
  }
  return { PasswordCredential, PasswordVault };
}

export function fakeWindows(machine: Machine = {}) {
  const WebAuthenticationBroker = {
    getCurrentApplicationCallbackUri: () => new Uri(`${MS_APP_URI}/`),
    authenticateAsync(_options: number, ...uris: Uri[]) {
      const [url = "", callbackUri] = uris.map((uri) => uri.rawUri);
      if (!url.startsWith("https://")) throw winRtError(0x80070057);
      return operation(() => machine.broker?.(url, callbackUri) as ReturnType<typeof brokerResult>);
    },
  };
  const Launcher = {
    launchUriAsync: (uri: Uri) => operation(() => machine.launch?.(uri.rawUri) ?? true),
  };
  return {
    Foundation: { Uri },
    System: { Launcher },
    Security: {
      Authentication: { Web: { WebAuthenticationBroker } },
      Credentials: fakeCredentials(machine),
    },
  };
}
