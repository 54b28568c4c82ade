// Style `knuba`: the title page of the guide's Додаток 5, then plain numbered pages.
#import "parts.typ": *

#let title-page(title, words) = {
  set align(center)
  set par(justify: false)
  set text(hyphenate: false)
  let or-blank(name, width) = {
    if title.at(name) == none { v(3mm) + blank(none, width, hint: words.at(name)) + v(5mm) } else { title.at(name) }
  }
  for name in ("ministry", "university", "department") { block(or-blank(name, 140mm)) }

  v(1fr)
  text(size: 18pt, strong[#words.work №~#if title.number == none { blank(none, 12mm) } else { title.number }])
  if title.discipline != none { block(above: 1.2em)[#words.discipline «#title.discipline»] }
  block(above: 1.6em, text(size: 16pt, {
    if title.topic == none [«#blank(none, 140mm, hint: words.topic)»] else [«#title.topic»]
  }))
  if title.cipher != none { block(above: 2.4em)[#words.cipher #title.cipher] }
  v(1fr)

  let course = (title.speciality, title.study_year, title.group).filter(part => part != none).join(", ")
  align(right, block(width: 98mm, grid(
    columns: (auto, 1fr),
    column-gutter: 2mm,
    row-gutter: (5mm, 10mm, 14mm),
    align: left + bottom,
    grid.cell(colspan: 2, words.done-by + ":"),
    words.student, blank(course, 100%, hint: words.speciality-hint),
    grid.cell(colspan: 2, blank(title.student, 100%, hint: words.name-hint)),
    words.supervisor, blank(title.supervisor, 100%, hint: words.name-hint),
  )))

  v(1fr)
  let city = if title.city == none { blank(none, 35mm) } else { title.city }
  [#city – #if title.year == none [20#blank(none, 8mm)] else { title.year }~#words.year-mark]
}

#let report(language: "uk", contents: false, title: (:), words: (:), body) = {
  properties(title)
  set page(paper: "a4", margin: margins)
  show: typography.with(language)
  page(title-page(title, words))
  set page(numbering: "1")
  if contents { table-of-contents(words.contents) }
  body
}
