import { Array } from "effect"

const [, even] = Array.partition([1, 2, 3], (n) => n % 2 === 0)

export { even }
