// Bytes to text and back, so that every byte that a run does not edit comes out as it went in.
import { isUtf8 } from "node:buffer"

/** `latin1` stands for any single-byte code page: each byte is one character, whatever it means. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | "latin1"

export interface Decoded {
  /** A byte-order mark stays in it, as U+FEFF. */
  readonly text: string
  readonly encoding: Encoding
}

interface Codec {
  readonly decode: (bytes: Buffer) => string
  readonly encode: (text: string) => Buffer
}

const UTF8_MARK = "\xEF\xBB\xBF"

const utf32le: Codec = {
  decode: (bytes) =>
    Array.from({ length: bytes.length / 4 }, (_, at) => String.fromCodePoint(bytes.readUInt32LE(at * 4))).join(""),
  encode(text) {
    const characters = Array.from(text)
    const bytes = Buffer.alloc(characters.length * 4)
    for (const [at, character] of characters.entries()) bytes.writeUInt32LE(character.codePointAt(0) ?? 0, at * 4)
    return bytes
  }
}

const CODECS: Readonly<Record<Encoding, Codec>> = {
  "utf-8": { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) },
  "utf-16le": { decode: (bytes) => bytes.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") },
  "utf-16be": {
    decode: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16()
  },
  "utf-32le": utf32le,
  "utf-32be": {
    decode: (bytes) => utf32le.decode(Buffer.from(bytes).swap32()),
    encode: (text) => utf32le.encode(text).swap32()
  },
  latin1: {
    decode: (bytes) => bytes.toString("latin1").replace(new RegExp(`^${UTF8_MARK}`), "\uFEFF"),
    encode: (text) => Buffer.from(text.replace(/^\uFEFF/, UTF8_MARK), "latin1")
  }
}

/** By the first four bytes, in hex: a mark, or the zero bytes beside the ASCII that code starts with. */
const WIDE: ReadonlyArray<readonly [RegExp, Encoding, unit: number]> = [
  [/^(fffe|..00)0000/, "utf-32le", 4],
  [/^0000(feff|00..)/, "utf-32be", 4],
  [/^(fffe|..00..00)/, "utf-16le", 2],
  [/^(feff|00..00..)/, "utf-16be", 2]
]

function widthOf(bytes: Buffer): (typeof WIDE)[number] | undefined {
  const start = bytes.toString("hex", 0, 4)
  return WIDE.find(([pattern]) => pattern.test(start))
}

export const isWide = (bytes: Buffer): boolean => widthOf(bytes) !== undefined

/** Throws if the bytes start as a wide encoding and do not go on as one. */
export function decode(bytes: Buffer): Decoded {
  const [, wide, unit = 1] = widthOf(bytes) ?? []
  if (bytes.length % unit !== 0) throw new Error(`it starts as ${wide}, but ends in the middle of a character`)
  const encoding = wide ?? (isUtf8(bytes) ? "utf-8" : "latin1")
  return { text: CODECS[encoding].decode(bytes), encoding }
}

/** `text` as the encoding can hold it. An escape means the same in a string or a name, and is legible in a comment. */
export const storable = (text: string, encoding: Encoding): string =>
  encoding === "latin1"
    ? text.replace(/(?!^\uFEFF)[\u0100-\uFFFF]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, "0")}`)
    : text

export const encode = (text: string, encoding: Encoding = "utf-8"): Buffer => CODECS[encoding].encode(text)
