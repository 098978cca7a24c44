/** What `--help` says after the flags, for the program and for each command that needs it. */
export const HELP = {
  program: `
Examples:
  native-oauth login --client client_secret.json --scope drive.readonly
  native-oauth fetch https://www.googleapis.com/drive/v3/files
  native-oauth login --help

Exit codes:
  0 done, 1 failed or denied, 2 bad arguments or input file, 3 sign-in needed,
  4 temporary (try again), 130 interrupted

Environment:
  NATIVE_OAUTH_ACCOUNT        the account to use, in place of the current one
  NATIVE_OAUTH_HOME           the data folder
  NATIVE_OAUTH_KEY_COMMAND    prints the key for sign-ins, in place of a keychain
  NATIVE_OAUTH_CLIENT_SECRET  the client secret for login --client-id
  NATIVE_OAUTH_DEBUG          1 for a trace on stderr, with no secrets
  NATIVE_OAUTH_EMULATOR_HOST  127.0.0.1:PORT of an emulator in Google's place
  BROWSER                     the program that opens the sign-in page, or none
  HTTPS_PROXY, ALL_PROXY, NO_PROXY, NO_COLOR`,
  login: `
An account remembers its client, store, flags and granted scopes, so a later
login needs only what is new. A new account can take the current one's client.
The secret for --client-id goes in NATIVE_OAUTH_CLIENT_SECRET.

Examples:
  native-oauth login --client client_secret.json --scope email,drive.readonly
  native-oauth login --scope calendar.readonly
  native-oauth login --account work --scope email
  native-oauth login -a ms --provider microsoft --client-id ID \\
    --scope User.Read,offline_access
  native-oauth login -a sso --issuer https://id.example.com \\
    --client-id my-app --scope openid,offline_access
  native-oauth login -a mcp --resource https://mcp.example.com/mcp`,
  token: `
Examples:
  TOKEN=$(native-oauth token --account work)
  native-oauth token --account ms --scope https://outlook.office.com/SMTP.Send`,
  fetch: `
The body goes to stdout, also with an HTTP error, which sets the exit code.

Examples:
  native-oauth fetch https://www.googleapis.com/drive/v3/files
  native-oauth fetch https://www.googleapis.com/drive/v3/files \\
    -H "Content-Type: application/json" -d '{"name": "notes.txt"}'`,
  gitCredential: `
Set it as the only helper for one host. The empty value keeps git from copying
the token to your other helpers:
  git config --global --replace-all credential.https://git.example.com.helper ''
  git config --global --add credential.https://git.example.com.helper \\
    '!native-oauth git-credential --account work'`,
  completion: `
Add the line for your shell to its start-up file:
  bash        eval "$(native-oauth completion bash)"    (needs bash-completion)
  zsh         source <(native-oauth completion zsh)     (after compinit)
  fish        native-oauth completion fish | source
  powershell  native-oauth completion powershell | Out-String | Invoke-Expression`,
  import: `
It reads gcloud's application_default_credentials.json, and the token.json of
Google's Python and Node libraries.

Examples:
  native-oauth import ~/.config/gcloud/application_default_credentials.json
  native-oauth import token.json --client credentials.json`,
  export: `
The JSON holds the refresh token and the client secret.

Example:
  native-oauth export --output authorized_user.json`,
  revoke: `
At Google this ends every sign-in of that user to the same Cloud project, under
any account name and on any machine. To leave those alone, use logout.`,
};
