import { joinParts } from "../effect/part.js"
import { data } from "./part-data.js"
import { effects } from "./part-effects.js"
import { services } from "./part-services.js"
import { streams } from "./part-streams.js"

export const parts = joinParts(services, effects, streams, data)
