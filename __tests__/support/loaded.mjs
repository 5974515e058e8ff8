// Preloaded into the CLI: prints every script that the engine has compiled, however it was loaded.
import { Session } from "node:inspector"

process.on("exit", () => {
  const session = new Session()
  session.connect()
  session.on("Debugger.scriptParsed", ({ params }) => console.error(params.url))
  session.post("Debugger.enable")
})
