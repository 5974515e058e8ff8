import * as Data from "effect/Data"

const CacheErrorId = Symbol.for("shop/CacheError")

class Miss extends Data.TaggedError("Miss")<{ readonly key: string }> {
  readonly [CacheErrorId]: typeof CacheErrorId = CacheErrorId
  get message() {
    return `No ${this.key}`
  }
}
class Full extends Data.TaggedError("Full")<{
  readonly size: number
}> {
  readonly [CacheErrorId]: typeof CacheErrorId = CacheErrorId
}

export const facts = [new Miss({ key: "a" }), new Full({ size: 1 })].map((error) => [error._tag, error.message, CacheErrorId in error])
