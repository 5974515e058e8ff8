// Servers: HttpApi, routers, server requests and responses, and middleware.
import type { Part } from "../effect/part.js"

export const http: Part = { transforms: [], notes: {}, unchanged: [], goneModules: {} }
