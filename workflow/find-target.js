// The `codemod` runner starts a shell step in the caller's folder, and tells the target only to a step of this kind.
import { getState, setState } from "codemod:workflow"

export default function findTarget(_file, { targetDir, params, dryRun }) {
  if (getState("job")) return null
  setState("job", { target: targetDir, flags: params.flags })
  if (dryRun) console.log("The runner's dry run skips the migration. For a diff, pass --param flags='--all --dry-run'.")
  return null
}
