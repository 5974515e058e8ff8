import { Brand } from "effect"

type Port = number & Brand.Brand<"Port">
const Port = Brand.make<Port>((n) => {
  if (n < 1) return "too low"
  return n > 65535 ? `${n} is too high` : undefined
})

export const observe = () => [0, 80, 70000].map((n) => Port.is(n))
