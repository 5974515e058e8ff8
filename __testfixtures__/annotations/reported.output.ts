import { Schema } from "effect"

export const Dice = Schema.Int.annotate({
  /* arbitrary: () => (fc) => fc.integer({ min: 1, max: 6 }) */
  title: "Dice"
})
// TODO(schema-codemod): schema.annotations: Give a string, or return the text from a `Schema.makeFilter` check.
export const Name = Schema.String.annotate({ message: (issue) => `got ${issue._tag}` })
export const Blob = Schema.Unknown.annotate({ jsonSchema: { type: "object" } })

export const Vowel = Schema.String.annotate({
  /* arbitrary: () => (fc) =>
    // No "y".
    fc.constantFrom("a", "e") */
  title: "Vowel"
})
