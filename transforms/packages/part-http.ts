// Servers: HttpApi, routers, server requests and responses, and middleware.
import type { Part } from "../effect/part.js"
import apiEndpoints from "./api-endpoints.js"
import apiLayers from "./api-layers.js"
import apiMiddleware from "./api-middleware.js"
import apiRequests from "./api-requests.js"
import apiSchemas from "./api-schemas.js"
import httpResponses from "./http-responses.js"
import httpRouters from "./http-routers.js"
import httpServers from "./http-servers.js"
import { goneModules } from "./http/tables.js"
import { unchanged } from "./http/unchanged.js"
import persistedCaches from "./persisted-caches.js"

// Of the rules that meet at one expression, those that wrap it come before those that take it apart.
export const http: Part = {
  transforms: [
    apiMiddleware,
    apiRequests,
    httpResponses,
    apiEndpoints,
    apiSchemas,
    apiLayers,
    httpRouters,
    httpServers,
    persistedCaches
  ],
  notes: {
    "http-content-types":
      "An endpoint now answers 415 to a body whose content type it does not declare. v3 read any body by its own type, so these payloads could also be sent as a form, as JSON or as text.",
    "http-wildcards": "A route that ends in `/*` now also answers for its bare prefix, which was a 404 in v3.",
    "http-first-issue":
      "If a request's payload and its headers or query are both invalid, the 400 now lists the issues of the headers or query. v3 listed the payload's.",
    "http-unions":
      "v4 reads the status of each schema in `success` and `error`, and not those of a union's members. The source does not show whether these are unions: if one is, list its members.",
    "persisted-entries":
      "v4 may not find or read what v3 stored in a persisted cache. It then looks the value up again, as for a key that is new.",
    "http-client":
      "A client of an HttpApi now percent-encodes path parameters, and fails with `HttpClientError`, not a schema error, if the body of a declared error cannot be read."
  },
  unchanged,
  goneModules
}
