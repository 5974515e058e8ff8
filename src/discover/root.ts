// The top of a project: where its ledger lives, and as far as a run looks around.
import fs from "node:fs"
import path from "node:path"
import { denoConfigIn, soundManifest } from "./manifest.js"
import { foldersUp } from "./paths.js"

export const LEDGER_NAME = ".schema-codemod.json"

const holds = (folder: string, name: string): boolean => fs.existsSync(path.join(folder, name))

export const repositoryOf = (folder: string): string | undefined =>
  foldersUp(folder).find((each) => holds(each, ".git"))

/** A ledger stays where it is, and no project reaches beyond its repository. */
export const isSettledRoot = (folder: string): boolean => holds(folder, LEDGER_NAME) || holds(folder, ".git")

const isWorkspace = (folder: string): boolean =>
  holds(folder, "pnpm-workspace.yaml") || soundManifest(folder)?.workspaces !== undefined

const isPackage = (folder: string): boolean => holds(folder, "package.json") || denoConfigIn(folder) !== undefined

/** `undefined` for loose files. */
export function findRoot(start: string): string | undefined {
  const folders = foldersUp(start)
  return folders.find(isSettledRoot) ?? folders.find(isWorkspace) ?? folders.find(isPackage)
}
