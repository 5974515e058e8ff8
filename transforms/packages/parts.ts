import { joinParts } from "../effect/part.js"
import { http } from "./part-http.js"
import { platform } from "./part-platform.js"
import { services } from "./part-services.js"

export const parts = joinParts(http, services, platform)
