import { DateTime, Duration } from "effect"

const noon = { year: 2024, month: 5, day: 6, hour: 12 }
const at = (minutes: number): Partial<DateTime.DateTime.Parts> => ({ ...noon, minute: minutes })
const start = DateTime.makeUnsafe(at(30))
const shift = { hours: 8, milliseconds: 1 }
const end = start.pipe(DateTime.add(shift))
const timesheet = { hours: 7, epochMillis: 0 }

const { hour: hours, minute: pastTheHour } = DateTime.toPartsUtc(end)
const label = (parts: DateTime.DateTime.PartsWithWeekday) => `${parts.hour}:${parts.second}`

export const read = [hours, pastTheHour, label(DateTime.toParts(start)), end.epochMilliseconds, timesheet.hours, timesheet.epochMillis]
export const set = DateTime.formatIso(DateTime.setPartsUtc(start, { second: 5 }))
export const apart = [Duration.toMillis(DateTime.distance(end, start)), Duration.toMillis(end.pipe((self) => Duration.abs(DateTime.distance(self, start))))]
