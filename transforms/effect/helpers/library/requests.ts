import { HttpClientRequest } from "effect/http"

/** `HttpClientRequest.prependUrl` that adds no slash, so that a path may be "", ":run" or "?q=1". */
export const prependUrl = (base: string) =>
  HttpClientRequest.updateUrl((url) => (base.endsWith("/") && url.startsWith("/") ? base + url.slice(1) : base + url))
