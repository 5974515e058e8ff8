const INVISIBLE = /[\p{Cc}\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069]/gu

/** Spells out the characters that would end a line, steer a terminal or reorder the text around them. */
export const printable = (text: string): string =>
  text.replace(INVISIBLE, (character) =>
    character === "\t" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  )
