/** Numbers in [0, 1). Each `stream` of a seed is unrelated to the others. */
export function seededRandom(seed: number, stream = ""): () => number {
  let state = [...stream].reduce((hash, letter) => scramble(hash + letter.charCodeAt(0)), scramble(seed))
  return () => (scramble((state = (state + 0x9e3779b9) | 0)) >>> 0) / 2 ** 32
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return twice ^ (twice >>> 16)
}
