// Fills in the files as they come into view, filters them, and steps through the findings.
const files = JSON.parse(document.getElementById("files").textContent)
const sections = [...document.querySelectorAll(".file")]
const selects = [...document.querySelectorAll("nav select")]
const SEVERITY = selects.findIndex(({ name }) => name === "severity")
const LINE = selects.length

const passes = (remark) => selects.every(({ value }, facet) => value === "" || remark[facet] === value)
const isFiltered = () => selects.some(({ value }) => value !== "")

function filterRemarks(index) {
  for (const element of sections[index].querySelectorAll(".remark"))
    element.hidden = !passes(files[index].remarks[element.dataset.remark])
}

function fill(index) {
  const pending = sections[index].querySelector(".pending")
  if (!pending) return
  pending.outerHTML = files[index].html
  filterRemarks(index)
}

const observer = new IntersectionObserver(
  (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && fill(sections.indexOf(target))),
  { rootMargin: "0px 0px 1500px" }
)
for (const section of sections) observer.observe(section)

let stops = []
let current = -1

function showCount() {
  const shown = sections.filter(({ hidden }) => !hidden).length
  const position = current < 0 ? "" : `${current + 1} of `
  document.querySelector("output").textContent =
    `${shown} of ${files.length} files · ${position}${stops.length} to visit`
}

function applyFilters() {
  // The keys visit findings, unless notes or changes are asked for.
  const isStop = (remark) =>
    passes(remark) && (selects[SEVERITY].value !== "" || /^(manual|review)$/.test(remark[SEVERITY]))
  stops = files.flatMap(({ remarks }, file) => remarks.flatMap((remark, at) => (isStop(remark) ? { file, at } : [])))
  current = -1
  for (const [index, section] of sections.entries()) {
    section.hidden = isFiltered() && !files[index].remarks.some(passes)
    filterRemarks(index)
  }
  showCount()
}

function visit({ file, at }) {
  // The file above would push the place out of view when it fills.
  for (const index of [file - 1, file]) if (index >= 0) fill(index)
  Object.assign(sections[file], { open: true, hidden: false })
  const remark = sections[file].querySelector(`[data-remark="${at}"]`) ?? sections[file]
  remark.hidden = false
  remark.focus({ preventScroll: true })
  remark.scrollIntoView({ block: "center" })
}

function step(by) {
  if (stops.length === 0) return
  current = current < 0 && by < 0 ? stops.length - 1 : (current + by + stops.length) % stops.length
  visit(stops[current])
  showCount()
}

function switchTheme() {
  const { style } = document.documentElement
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches
  style.colorScheme = isDark ? "light" : "dark"
}

const actions = { next: () => step(1), previous: () => step(-1), theme: switchTheme }
const keys = { j: "next", n: "next", k: "previous", p: "previous" }

document.addEventListener("change", ({ target }) => {
  applyFilters()
  target.blur()
})
document.addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey, target }) => {
  if (!ctrlKey && !metaKey && !altKey && target.tagName !== "SELECT") actions[keys[key]]?.()
})
document.addEventListener("click", (event) => {
  const { name, hash, dataset } = event.target
  actions[name]?.()
  if (!dataset.line) return
  event.preventDefault()
  const file = Number(hash.replace("#file-", ""))
  visit({ file, at: files[file].remarks.findIndex((remark) => remark[LINE] === Number(dataset.line)) })
})
applyFilters()
