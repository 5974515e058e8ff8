import { Schema } from "effect"

const Point = Schema.Struct({ x: Schema.Int })
const assertPoint: (input: unknown) => asserts input is typeof Point.Type = Schema.asserts(Point)

const passes = (check: () => void) => {
  try {
    check()
    return true
  } catch {
    return false
  }
}

export const observe = () =>
  [{ x: 1 }, { x: 1, y: 2 }, {}].map((input) => [
    passes(() => assertPoint(input)),
    Schema.is(Point, { onExcessProperty: "error" })(input)
  ])
