import { DateTime } from "effect"

const london = DateTime.makeZonedUnsafe(0, { timeZone: "Europe/London" })

export const stored = JSON.stringify(DateTime.toParts(london))
export const later = DateTime.add(london, { hours: 1 })
export const from = (time: { hours?: number }) => DateTime.setParts(london, time)
