import { defineTransform, renamed, table } from "../../src/kit/index.js"

export default defineTransform({
  id: "fibers",
  kind: "rename",
  summary: "Moves forks and fibers",
  rules: table("Effect", { fork: "forkChild", forkDaemon: "forkDetach" }, (to) => renamed(`Effect.${to}`)),
  types: { "Fiber.RuntimeFiber": renamed("Fiber.Fiber") }
})
