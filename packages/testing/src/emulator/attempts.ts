// Sign-ins that have begun and have no tokens yet.
import type { EmulatorClient } from "./clients.js";
import type { Consent } from "./grants.js";
import type { Reply } from "./http.js";

/** What an app asks of the user. */
export interface ConsentRequest {
  client: EmulatorClient;
  scopes: string[];
  loginHint: string | null;
  picker?: Picker | undefined;
}

/** Which files the Drive Picker shows, and how many the user may pick. */
export interface Picker {
  allowsMultiple: boolean;
  mimeTypes: string[] | undefined;
  fileIds: string[] | undefined;
}

/** A request, and how its flow goes on after the user's answer. No consent is a refusal. */
export interface ConsentPrompt extends ConsentRequest {
  answer(consent: Consent | undefined): Reply;
}

/** An authorization request that passed every check. */
export interface Authorization extends ConsentRequest {
  redirectUri: string;
  prompts: string[];
  query: URLSearchParams;
}

/** A code that has not been exchanged yet. */
export interface IssuedCode {
  request: Authorization;
  consent: Consent;
  deadline: number;
}

/** A device that waits for its user. */
export interface DeviceAttempt extends ConsentRequest {
  userCode: string;
  deadline: number;
  interval: number;
  nextPoll?: number;
  answer?: Consent | "denied";
}
