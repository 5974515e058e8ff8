import type { Transform } from "../../src/kit/index.js"
import annotations from "./annotations.js"
import arrayEnsure from "./array-ensure.js"
import brands from "./brands.js"
import builtIns from "./built-ins.js"
import classes from "./classes.js"
import data from "./data.js"
import declarations from "./declarations.js"
import derivations from "./derivations.js"
import eitherToResult from "./either-to-result.js"
import errorTags from "./error-tags.js"
import extend from "./extend.js"
import filterEffect from "./filter-effect.js"
import filters from "./filters.js"
import fromSelf from "./from-self.js"
import guards from "./guards.js"
import keyof from "./keyof.js"
import letterCase from "./letter-case.js"
import literals from "./literals.js"
import members from "./members.js"
import missingKeys from "./missing-keys.js"
import mutable from "./mutable.js"
import optionalFields from "./optional-fields.js"
import parseResult from "./parse-result.js"
import partialRequired from "./partial-required.js"
import pickOmit from "./pick-omit.js"
import records from "./records.js"
import renameKeys from "./rename-keys.js"
import runners from "./runners.js"
import schemaAst from "./schema-ast.js"
import simpleRenames from "./simple-renames.js"
import templateLiterals from "./template-literals.js"
import transformations from "./transformations.js"
import tuples from "./tuples.js"
import types from "./types.js"
import unions from "./unions.js"
import unsupported from "./unsupported.js"
import validate from "./validate.js"
import wireFormats from "./wire-formats.js"

/** In running order. */
export const transforms: ReadonlyArray<Transform> = [
  simpleRenames,
  runners,
  fromSelf,
  wireFormats,
  annotations,
  types,
  errorTags,
  eitherToResult,
  literals,
  unions,
  tuples,
  templateLiterals,
  missingKeys,
  records,
  pickOmit,
  partialRequired,
  mutable,
  extend,
  filters,
  transformations,
  declarations,
  parseResult,
  builtIns,
  brands,
  classes,
  members,
  guards,
  derivations,
  optionalFields,
  renameKeys,
  filterEffect,
  schemaAst,
  unsupported,
  validate,
  keyof,
  data,
  arrayEnsure,
  letterCase
]
