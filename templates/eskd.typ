// Style `eskd`: a frame on every sheet; form 2 of ГОСТ 2.104 on the title sheet, form 2а after it.
#import "parts.typ": *

// Stamps are measured in mm from the frame's bottom left corner, y upwards.
#let spot(x, y) = (20mm + x * 1mm, 292mm - y * 1mm)
#let rule(pen, x1, y1, x2, y2) = place(line(start: spot(x1, y1), end: spot(x2, y2), stroke: pen))

#let cell(x, y, width, height, body, size: 9pt, side: center) = if body != none {
  let (dx, dy) = spot(x, y + height)
  let (width, height) = (width * 1mm, height * 1mm)
  place(dx: dx, dy: dy, block(width: width, height: height, inset: (x: 0.6mm), align(side + horizon, context {
    let body = text(size: size, body)
    // A tall cell wraps its words; a low one keeps them on one line.
    if height > 10mm { body = block(width: width - 1.2mm, body) }
    fitted(body, width - 1.2mm, height: height - 1mm)
  })))
}

// The columns for changes, with their captions in the row that starts at y.
#let changes(words, y, top) = {
  let columns = ((0, 7, words.change), (7, 10, words.sheet-short), (17, 23, words.document), (40, 15, words.signature), (55, 10, words.date))
  for (x, width, name) in columns {
    cell(x, y, width, 5, name)
    rule(thick, x + width, if x == 0 { y } else { 0 }, x + width, top)
  }
  rule(thick, 0, top, 185, top)
  rule(thick, 0, y + 5, 65, y + 5)
  rule(thin, 0, y + 10, 65, y + 10)
}

#let form-2(title, words) = {
  changes(words, 25, 40)
  rule(thick, 0, 25, 185, 25)
  for y in (5, 10, 15, 20) { rule(thin, 0, y, 65, y) }
  for (y, role, name) in ((20, words.author, title.student), (15, words.checker, title.supervisor), (5, words.controller, none), (0, words.approver, none)) {
    cell(0, y, 17, 5, role, side: left)
    cell(17, y, 23, 5, name, side: left)
  }
  rule(thick, 135, 0, 135, 25)
  for y in (15, 20) { rule(thick, 135, y, 185, y) }
  for x in (150, 165) { rule(thick, x, 15, x, 25) }
  for x in (140, 145) { rule(thin, x, 15, x, 20) }
  cell(65, 25, 120, 15, title.code, size: 16pt)
  cell(65, 0, 70, 25, if title.topic == none { words.work } else { title.topic }, size: 12pt)
  cell(135, 20, 15, 5, words.grade)
  cell(150, 20, 15, 5, words.sheet)
  cell(165, 20, 20, 5, words.sheets)
  cell(150, 15, 15, 5, "1")
  cell(165, 15, 20, 5, context str(counter(page).final().first()))
  cell(135, 0, 50, 15, title.group, size: 12pt)
}

#let form-2a(title, words) = {
  changes(words, 0, 15)
  rule(thick, 175, 0, 175, 15)
  rule(thick, 175, 8, 185, 8)
  cell(65, 0, 110, 15, title.code, size: 16pt)
  cell(175, 8, 10, 7, words.sheet-short)
}

#let frame(words) = {
  place(dx: 20mm, dy: 5mm, rect(width: 185mm, height: 287mm, stroke: thick))
  // The strip in the binding margin.
  for x in (-12, -7) { rule(thick, x, 0, x, 145) }
  rule(thick, -12, 0, 0, 0)
  let y = 0
  for (length, name) in ((25, words.inventory), (35, words.signed), (25, words.replaces), (25, words.duplicate), (35, words.signed)) {
    let (dx, dy) = spot(-12, y + length)
    place(dx: dx, dy: dy, block(width: 5mm, height: length * 1mm, align(center + horizon, rotate(-90deg, reflow: true, text(size: 9pt, name)))))
    y += length
    rule(thick, -12, y, 0, y)
  }
}

#let sheet(body) = block(width: 100%, height: 100%, {
  set align(top + left)
  set par(justify: false, leading: 0.35em)
  set text(hyphenate: false)
  body
})

#let title-page(title, words) = {
  set align(center)
  set par(justify: false)
  set text(hyphenate: false)
  for name in ("ministry", "university", "department") {
    block(if title.at(name) == none { v(3mm) + blank(none, 140mm, hint: words.at(name)) + v(5mm) } else { title.at(name) })
  }
  v(1fr)
  text(size: 18pt, strong(upper(words.work) + if title.number != none [ №~#title.number]))
  if title.discipline != none { block(above: 1.2em)[#words.discipline «#title.discipline»] }
  if title.topic != none { block(above: 1.6em, text(size: 16pt, title.topic)) }
  if title.cipher != none { block(above: 1.6em)[#words.cipher #title.cipher] }
  v(1fr)
  let group = (title.speciality, title.study_year, title.group).filter(part => part != none).join(", ")
  align(right, block(width: 105mm, grid(
    columns: (auto, 1fr),
    column-gutter: 2mm,
    row-gutter: 10mm,
    align: left + bottom,
    words.done-by, blank(title.student, 100%, hint: words.name-hint),
    words.group, blank(group, 100%),
    words.supervisor, blank(title.supervisor, 100%, hint: words.name-hint),
  )))
  v(1fr)
  [#if title.city == none { blank(none, 35mm) } else { title.city } – #if title.year == none [20#blank(none, 8mm)] else { title.year }]
}

#let report(language: "uk", contents: false, title: (:), words: (:), body) = {
  properties(title)
  set page(paper: "a4", margin: (..margins, top: 15mm, bottom: 30mm))
  show: typography.with(language)
  page(margin: (..margins, top: 15mm, bottom: 55mm), background: sheet(frame(words) + form-2(title, words)), title-page(title, words))
  set page(
    background: sheet(frame(words) + form-2a(title, words)),
    foreground: sheet(cell(175, 0, 10, 8, context counter(page).display(), size: 12pt)),
  )
  if contents { table-of-contents(words.contents) }
  body
}
