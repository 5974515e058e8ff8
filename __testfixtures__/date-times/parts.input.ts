import { DateTime, Duration } from "effect"

const noon = { year: 2024, month: 5, day: 6, hours: 12 }
const at = (minutes: number): Partial<DateTime.DateTime.Parts> => ({ ...noon, minutes })
const start = DateTime.unsafeMake(at(30))
const shift = { hours: 8, millis: 1 }
const end = start.pipe(DateTime.add(shift))
const timesheet = { hours: 7, epochMillis: 0 }

const { hours, minutes: pastTheHour } = DateTime.toPartsUtc(end)
const label = (parts: DateTime.DateTime.PartsWithWeekday) => `${parts.hours}:${parts.seconds}`

export const read = [hours, pastTheHour, label(DateTime.toParts(start)), end.epochMillis, timesheet.hours, timesheet.epochMillis]
export const set = DateTime.formatIso(DateTime.setPartsUtc(start, { seconds: 5 }))
export const apart = [DateTime.distance(end, start), Duration.toMillis(end.pipe(DateTime.distanceDuration(start)))]
