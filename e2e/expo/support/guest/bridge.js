// Runs inside Hermes, which has no I/O: it prints each call, and the host types in the answer.
const waiting = new Map();
let lastId = 0;

export function tell(message) {
  print(`@@${encodeURIComponent(JSON.stringify(message))}`);
}

export function callHost(name, ...args) {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, { resolve, reject });
    tell({ id: lastId, name, args });
  });
}

globalThis.answer = (id, { value, error }) => {
  const { resolve, reject } = waiting.get(id);
  waiting.delete(id);
  if (error === undefined) resolve(value);
  else reject(new Error(error));
};

globalThis.report = (id, work) =>
  Promise.resolve()
    .then(work)
    .then(
      (value) => tell({ id, value }),
      (error) => tell({ id, error: { ...error, message: error.message } }),
    );

/** An HTTP request that the host sends. Bodies are lists of bytes. */
export function hostRequest(url, init, body) {
  const id = `request ${++lastId}`;
  const response = callHost("request", id, url, init, body ? Array.from(body) : null);
  return { response, cancel: () => void callHost("cancel", id) };
}
