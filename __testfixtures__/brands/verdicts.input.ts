import { Brand, Option } from "effect"

type Port = number & Brand.Brand<"Port">
const Port = Brand.refined<Port>((n) => {
  if (n < 1) return Option.some(Brand.error("too low"))
  return n > 65535 ? Option.some(Brand.error(`${n} is too high`)) : Option.none()
})

export const observe = () => [0, 80, 70000].map((n) => Port.is(n))
