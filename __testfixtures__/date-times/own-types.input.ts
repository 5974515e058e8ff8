import { DateTime } from "effect"

interface Slot {
  readonly hours: number
  readonly minutes: number
}

const day = DateTime.unsafeMake("2024-05-05")
const at = (slot: Slot) => DateTime.setPartsUtc(day, slot)
const onNewYear = (slot: Slot) => DateTime.unsafeMake({ year: 2024, month: 1, day: 1, ...slot })
const later = (by: { readonly days: number; readonly millis: number }) => DateTime.add(day, by)

export const observeCopied = () =>
  [at({ hours: 4, minutes: 5 }), onNewYear({ hours: 6, minutes: 7 }), later({ days: 1, millis: 5 })].map(
    DateTime.formatIso
  )
