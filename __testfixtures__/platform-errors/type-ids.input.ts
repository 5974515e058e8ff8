import { TypeIdError } from "@effect/platform/Error"

const CacheErrorId = Symbol.for("shop/CacheError")

class Miss extends TypeIdError(CacheErrorId, "Miss")<{ readonly key: string }> {
  get message() {
    return `No ${this.key}`
  }
}
class Full extends TypeIdError(CacheErrorId, "Full")<{
  readonly size: number
}> {}

export const facts = [new Miss({ key: "a" }), new Full({ size: 1 })].map((error) => [error._tag, error.message, CacheErrorId in error])
