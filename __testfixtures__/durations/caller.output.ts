import { Duration } from "effect"
import { left } from "./amounts"

export const observeOverdue = () => Duration.toMillis(left(100 - 250))
