/** A request that failed. Its message is fit to show to people. */
export class ApiError extends Error {
  /**
   * @param {number} status the HTTP status; 0 if the server was not reached
   * @param {string} message
   * @param {Record<string, unknown>} [problem] the server's whole RFC 9457 answer
   */
  constructor(status, message, problem = {}) {
    super(message);
    this.status = status;
    this.problem = problem;
  }
}

/**
 * Calls the REST API.
 *
 * @template [T=unknown]
 * @param {"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} method
 * @param {string} path below `/api/v1`, such as `/scenes`
 * @param {object} [body] form data and blobs go as they are, anything else as JSON
 * @returns {Promise<T>} the JSON answer, or undefined if there is none
 * @throws {ApiError}
 */
export async function api(method, path, body) {
  const headers = new Headers({ Accept: "application/json, application/problem+json" });
  if (method !== "GET") {
    headers.set("X-XSRF-TOKEN", csrfToken());
  }
  const raw = body === undefined || body instanceof FormData || body instanceof Blob;
  if (!raw) {
    headers.set("Content-Type", "application/json");
  }
  const response = await request(`/api/v1${path}`, { method, headers, body: raw ? body : JSON.stringify(body) });
  return /** @type {T} */ (await jsonOf(response));
}

/**
 * Fetches any address of this server.
 *
 * @param {string} url
 * @param {RequestInit} [options]
 * @returns {Promise<Response>} a successful answer
 * @throws {ApiError}
 */
export async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new ApiError(0, "The server cannot be reached. Check the connection and try again.");
  });
  if (!response.ok) {
    const problem = /** @type {Record<string, unknown>} */ ((await jsonOf(response).catch(() => undefined)) ?? {});
    const detail = typeof problem.detail === "string" ? problem.detail : `The server answered ${response.status}.`;
    throw new ApiError(response.status, detail, problem);
  }
  return response;
}

/**
 * What to tell people about something that was thrown.
 *
 * @param {unknown} error
 */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * @param {Response} response
 * @returns {Promise<unknown>}
 */
async function jsonOf(response) {
  return response.headers.get("Content-Type")?.includes("json") ? response.json() : undefined;
}

function csrfToken() {
  return decodeURIComponent(/(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1] ?? "");
}
