// TypeScript's lib files, which ts-morph keeps in memory and not on disk.
import type { ts } from "ts-morph"
import load from "../support/dependencies.cjs"
import { once } from "../support/memo.js"

const LIB_FOLDER = "/node_modules/typescript/lib"

const libs = once(() => new (load.tsMorph().Project)({ useInMemoryFileSystem: true }).getModuleResolutionHost())

export const isLib = (file: string): boolean => file.startsWith(`${LIB_FOLDER}/`)

/** Where the compiler must look for `file`. */
export const diskOf = (file: string): ts.ModuleResolutionHost => (isLib(file) ? libs() : load.tsMorph().ts.sys)

/** The part of a compiler host that names the libs. */
export const libLocation: Required<Pick<ts.CompilerHost, "getDefaultLibLocation" | "getDefaultLibFileName">> = {
  getDefaultLibLocation: () => LIB_FOLDER,
  getDefaultLibFileName: (options) => `${LIB_FOLDER}/${load.tsMorph().ts.getDefaultLibFileName(options)}`
}
