import { ApiError } from "../ui/api.js";

/**
 * Posts to any address of this server. It uses XMLHttpRequest, since `fetch` cannot tell how much has been sent.
 *
 * @template [T=unknown]
 * @param {string} url
 * @param {object} body form data goes as it is, anything else as JSON
 * @param {{onProgress?: (share: number) => void, signal?: AbortSignal}} [options]
 * @returns {Promise<T>} the JSON answer, or null if there is none
 * @throws {ApiError}
 */
export function post(url, body, { onProgress, signal } = {}) {
  return new Promise((resolve, reject) => {
    const exchange = new XMLHttpRequest();
    exchange.open("POST", url);
    exchange.responseType = "json";
    exchange.setRequestHeader("X-XSRF-TOKEN", document.cookie.match(/\bXSRF-TOKEN=([\w-]*)/)?.[1] ?? "");
    exchange.upload.addEventListener("progress", (event) => onProgress?.(event.loaded / event.total));
    exchange.addEventListener("loadend", () => {
      const { status, response } = exchange;
      if (status >= 200 && status < 300) {
        resolve(response);
      } else {
        const fallback = status ? `The server answered ${status}.` : "The server cannot be reached. Try again.";
        reject(new ApiError(status, response?.detail ?? fallback, response ?? {}));
      }
    });
    signal?.addEventListener("abort", () => exchange.abort());
    if (body instanceof FormData) {
      exchange.send(body);
    } else {
      exchange.setRequestHeader("Content-Type", "application/json");
      exchange.send(JSON.stringify(body));
    }
  });
}
