import fs from "node:fs"
import { companionsFor } from "../../scripts/companions.mjs"
import { compilerOptions, installedPackage, openProject } from "./project.js"

const withNodeTypes = { ...compilerOptions, types: ["node"], typeRoots: [installedPackage("@types")] }

/** A project that the caller removes. Its `install` changes the companion packages along with effect. */
export function openWithCompanions(files) {
  const project = openProject({ "tsconfig.json": JSON.stringify({ compilerOptions: withNodeTypes }), ...files }, "none")
  project.install = (version) => {
    fs.rmSync(project.at("node_modules"), { force: true })
    fs.symlinkSync(companionsFor(version), project.at("node_modules"), "junction")
  }
  project.install("v3")
  return project
}
