import type { NoteText } from "../../src/kit/index.js"

const listed = (details: ReadonlyMap<string, number>): string => [...details.keys()].sort().join(", ")

export const PLUG_AND_PLAY =
  "Under Yarn Plug'n'Play the compiler cannot read the installed packages: set `nodeLinker: node-modules` in .yarnrc.yml for this run, and run `yarn install`."

export const notes = {
  "newtype-converted": (brands) => `Now newtypes: ${listed(brands)}.`,
  "newtype-left": (brands) => `Still brands, each for the reason in its manual findings: ${listed(brands)}.`,
  "newtype-none": () => "No brands were found in the given paths.",
  "newtype-is-an-object":
    "The compiler takes a newtype for an object, while at run time it is its bare carrier. It is accepted as `object` and as a `WeakMap` key, which throws for a string or number, and `typeof` and `!` narrow it wrongly.",
  "newtype-too-deep": (files) =>
    `These files are nested too deep for the compiler, so brands and their uses in them were passed over: ${listed(files)}.`,
  "newtype-plug-and-play": `${PLUG_AND_PLAY} Brands that are declared with a package's types, and uses that are handed to a package, were missed.`,
  "newtype-unchecked": (files) =>
    `The compiler cannot follow the types in these files, so uses of the newtypes in them may have been missed: ${listed(files)}.`
} satisfies Record<string, NoteText>

export type NoteId = keyof typeof notes
