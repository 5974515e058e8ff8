import { type Chunk } from "effect"

export function describe(list: Chunk.Chunk<string>) {
  // TODO(schema-codemod): member of a List: If this is a List, use `Chunk.isNonEmpty`, `Chunk.headNonEmpty` and `Chunk.tailNonEmpty`.
  switch (list._tag) {
    case "Nil":
      return "nothing"
    case "Cons":
      return "something"
  }
}

export function split(list: Chunk.NonEmptyChunk<string>) {
  // TODO(schema-codemod): member of a List: If this is a List, use `Chunk.isNonEmpty`, `Chunk.headNonEmpty` and `Chunk.tailNonEmpty`.
  const { head, tail } = list
  return [head, tail]
}
