import { decodeTextFile, OAuthError, webCrypto } from "@native-oauth/core";
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { msAppRedirectUri, packageSid, publisherId } from "./package-identity.js";

const RIGHT_FILE =
  "Pass the project's Package.appxmanifest, or a built package's AppxManifest.xml.";

/** Far more than a manifest needs. The parser holds the whole tree, and recurses. */
const MAX_DEPTH = 100;
const MAX_TAGS = 50_000;

/** What the manifest schema allows. A build variable that nothing has replaced fits neither. */
const IDENTITY_FORMS = {
  Name: { form: /^[a-z\d.-]{3,50}$/i, expected: "3 to 50 letters, digits, dots and hyphens" },
  Publisher: { form: /^[a-z][a-z\d.]*=./i, expected: "a certificate subject, such as CN=Example" },
};

/**
 * The `ms-app://` redirect URI of the package that a Package.appxmanifest describes, from the
 * file's text or bytes. `label` names the file in errors, which never quote it.
 */
export async function redirectUriFromManifest(
  contents: string | Uint8Array,
  label = "The manifest",
): Promise<string> {
  const identity = identityOf(rootOf(decodeTextFile(contents, label), label), label);
  const name = attributeOf(identity, "Name", label);
  const publisher = attributeOf(identity, "Publisher", label);
  const hasher = webCrypto(crypto);
  const familyName = `${name}_${await publisherId(publisher, hasher)}`;
  return msAppRedirectUri(await packageSid(familyName, hasher));
}

function invalidFile(label: string, problem: string, hint = RIGHT_FILE): OAuthError {
  return new OAuthError("invalid_file", `${label} ${problem}.`, hint);
}

function rootOf(text: string, label: string): XmlElement {
  if (/^[{[]/.test(text)) throw invalidFile(label, "is JSON, not a package manifest");
  if (/^<(!doctype )?html/i.test(text)) throw invalidFile(label, "is a web page, not a manifest");
  if (!text.startsWith("<")) throw invalidFile(label, "is not XML");
  try {
    // The parser is strict: a guess at broken XML could change the publisher, and so the SID.
    const root = text.split("<").length - 1 <= MAX_TAGS && parseXml(text).root;
    if (root && depthOf(root) <= MAX_DEPTH) return root;
  } catch (thrown) {
    // Its message quotes the file, which may hold a secret. Any other error is a stack overflow.
    if (thrown instanceof XmlError) {
      const problem = `is not well-formed XML near line ${thrown.line}`;
      throw invalidFile(label, problem, "Mend it in an XML editor, and save it as UTF-8.");
    }
  }
  const limits = `nested more than ${MAX_DEPTH} deep, or more than ${MAX_TAGS} tags`;
  throw invalidFile(label, `has elements ${limits}`);
}

function childrenOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

function depthOf(element: XmlElement): number {
  return 1 + childrenOf(element).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

/** The name of the root or of one of its children, as XML namespaces define it. */
function nameOf(element: XmlElement, root: XmlElement): { local: string; namespace: string } {
  const [local = "", prefix] = element.name.split(":").reverse();
  const declaration = prefix ? `xmlns:${prefix}` : "xmlns";
  const namespace = element.attributes[declaration] ?? root.attributes[declaration] ?? prefix ?? "";
  return { local, namespace };
}

function identityOf(root: XmlElement, label: string): XmlElement {
  const { local, namespace } = nameOf(root, root);
  if (local !== "Package") throw invalidFile(label, "is XML, but not a package manifest");
  const [identity, ...others] = childrenOf(root).filter((child) => {
    const name = nameOf(child, root);
    return name.local === "Identity" && name.namespace === namespace;
  });
  if (identity && others.length === 0) return identity;
  const problem = `has ${identity ? "more than one" : "no"} Identity element`;
  throw invalidFile(label, problem, 'Give Package one <Identity Name="…" Publisher="…" />.');
}

function attributeOf(
  identity: XmlElement,
  name: keyof typeof IDENTITY_FORMS,
  label: string,
): string {
  const { form, expected } = IDENTITY_FORMS[name];
  const value = identity.attributes[name]?.trim();
  if (value && form.test(value)) return value;
  throw invalidFile(
    label,
    value ? `has an Identity ${name} that is not ${expected}` : `has no ${name} in its Identity`,
    "Copy it from Product identity in Partner Center. If the build fills it in, pass the built AppxManifest.xml.",
  );
}
