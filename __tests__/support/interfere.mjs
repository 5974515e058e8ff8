// Preloaded into the CLI, to act at an exact moment of its writing. Steps are counted from 1.
//   KILL_AT=n: the process is killed in place of its nth write, rename or removal.
//   EDIT=file: someone appends to the file just before the first call of EDIT_BEFORE.
import fs from "node:fs"

const { KILL_AT, EDIT, EDIT_BEFORE } = process.env
const { openSync, writeSync } = fs
let steps = 0
let hasEdited = false

for (const name of ["writeFileSync", "renameSync", "rmSync"]) {
  const real = fs[name]
  fs[name] = (target, ...rest) => {
    const isIdle = name === "rmSync" && !fs.existsSync(target)
    if (!isIdle && ++steps === Number(KILL_AT)) {
      if (name === "writeFileSync") real(target, rest[0].slice(0, 10))
      process.kill(process.pid, "SIGKILL")
    }
    if (name === EDIT_BEFORE && !hasEdited && !String(target).endsWith(".schema-codemod.tmp")) {
      hasEdited = true
      writeSync(openSync(EDIT, "a"), "// typed meanwhile\n")
    }
    return real(target, ...rest)
  }
}
