import { randomUUID } from "node:crypto";
import { type AccountInfo, type Client, OAuthError, type Session } from "@native-oauth/desktop";
import * as vscode from "vscode";
import { baseScopes } from "./config";

/**
 * One stored sign-in is one VS Code session. Who signs in is known only afterwards, so its account
 * name is a random id. The scopes follow it, because VS Code wants them back as it spelt them.
 */
const newAccountName = (scopes: readonly string[]): string => [randomUUID(), ...scopes].join(" ");

function describe(
  { account, identity }: AccountInfo,
  accessToken = "",
): vscode.AuthenticationSession {
  const id = identity?.subject ?? account;
  const scopes = account.split(" ").slice(1);
  return { id: account, account: { id, label: identity?.email ?? id }, scopes, accessToken };
}

/** VS Code may ask for no scopes at all, which `hasScopes` takes for a mistake. */
const holds = (session: Session, scopes: readonly string[]): boolean =>
  scopes.length === 0 || session.hasScopes(scopes);

/** Only an error's message crosses to the extension that asked, so the fix goes into it. */
function withHint(error: unknown): never {
  throw error instanceof OAuthError ? new Error(`${error.message} ${error.hint}`) : error;
}

export class OAuthProvider implements vscode.AuthenticationProvider {
  private readonly changes =
    new vscode.EventEmitter<vscode.AuthenticationProviderAuthenticationSessionsChangeEvent>();
  readonly onDidChangeSessions = this.changes.event;
  private announced: vscode.AuthenticationSession[] = [];
  private announcing = Promise.resolve();

  constructor(
    private readonly client: Client,
    private readonly label: string,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  async getSessions(
    scopes: readonly string[] | undefined,
    { account }: vscode.AuthenticationProviderSessionOptions,
  ): Promise<vscode.AuthenticationSession[]> {
    const stored = await this.stored(account).catch(withHint);
    // The Accounts menu asks without scopes. It needs no token, and must work offline.
    if (!scopes) return stored.map((session) => describe(session));
    const sessions: vscode.AuthenticationSession[] = [];
    for (const session of stored.filter((one) => holds(one, scopes))) {
      try {
        sessions.push(describe(session, await session.accessToken()));
      } catch (error) {
        // Leaving a session out makes VS Code offer a sign-in, which cannot mend an outage.
        if (!(error instanceof OAuthError && error.action === "sign_in")) withHint(error);
      }
    }
    return sessions;
  }

  async createSession(
    scopes: readonly string[],
    { account }: vscode.AuthenticationProviderSessionOptions,
  ): Promise<vscode.AuthenticationSession> {
    const session = await this.signIn(scopes, account?.label).catch(withHint);
    if (!holds(session, scopes)) {
      await session.signOut();
      throw new Error("Some permissions were declined. Sign in again, and allow them all.");
    }
    const created = describe(session, await session.accessToken());
    for (const earlier of await this.stored(created.account)) {
      const isReplaced = earlier.signInNeeded || holds(session, earlier.scopes);
      if (earlier.account !== session.account && isReplaced) await earlier.signOut();
    }
    await this.announceChanges();
    return created;
  }

  async removeSession(id: string): Promise<void> {
    await this.client.forget(id).catch(withHint);
    await this.announceChanges();
  }

  /** Tells VS Code which sessions have come and gone, through whichever window. */
  announceChanges(): Promise<void> {
    const compare = async (): Promise<void> => {
      const before = this.announced;
      const now = await this.getSessions(undefined, {});
      this.announced = now;
      const added = now.filter(({ id }) => !before.some((other) => other.id === id));
      const removed = before.filter(({ id }) => !now.some((other) => other.id === id));
      // The Accounts menu drops the user of a removed session, unless it hears of another of theirs.
      const changed = now.filter(({ account }) =>
        removed.some((old) => old.account.id === account.id),
      );
      if (added.length + removed.length > 0) this.changes.fire({ added, removed, changed });
    };
    this.announcing = this.announcing.then(compare).catch((error: Error) => this.log.error(error));
    return this.announcing;
  }

  private async signIn(scopes: readonly string[], loginHint?: string): Promise<Session> {
    const title = `Signing in to ${this.label} in your browser…`;
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    return vscode.window.withProgress(options, (_progress, cancellation) => {
      const abort = new AbortController();
      cancellation.onCancellationRequested(() => abort.abort());
      return this.client.signIn({
        account: newAccountName(scopes),
        scopes: [...baseScopes, ...scopes],
        loginHint,
        prompt: loginHint ? undefined : "select_account",
        signal: abort.signal,
      });
    });
  }

  /** Read anew each time, as another window may have changed them. */
  private async stored(user?: vscode.AuthenticationSessionAccountInformation): Promise<Session[]> {
    const sessions: Session[] = [];
    for (const entry of await this.client.accounts()) {
      if ("error" in entry) {
        this.log.warn(`${entry.error.message} ${entry.error.hint}`);
      } else if (!user || user.id === describe(entry).account.id) {
        const session = await this.client.restore(entry.account);
        if (session) sessions.push(session);
      }
    }
    return sessions;
  }
}
