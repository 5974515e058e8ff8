import { Schema } from "effect"

export const Dice = Schema.Int.annotations({
  title: "Dice",
  arbitrary: () => (fc) => fc.integer({ min: 1, max: 6 })
})
export const Name = Schema.String.annotations({ message: (issue) => `got ${issue._tag}` })
export const Blob = Schema.Unknown.annotations({ jsonSchema: { type: "object" } })

export const Vowel = Schema.String.annotations({
  arbitrary: () => (fc) =>
    // No "y".
    fc.constantFrom("a", "e"),
  title: "Vowel"
})
