import { filesMentioning, mentions, type Module } from "../../../src/kit/index.js"

/** Whether this file, or any of the run, has this text. */
export const projectMentions = ({ program }: Module, pattern: RegExp): boolean =>
  filesMentioning(program, pattern).length > 0 || mentions(program, pattern)
