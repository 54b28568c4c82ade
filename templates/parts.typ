// The building blocks of a report. A style imports them, and may define any of them anew.

#let thick = 0.5mm
#let thin = 0.2mm
#let margins = (left: 25mm, right: 10mm, top: 20mm, bottom: 20mm)

// Fonts, spacing and headings, the same in every style.
#let typography(language, size: 14pt, body) = {
  set text(font: "Liberation Serif", size: size, lang: language, overhang: false)
  set par(justify: true, leading: 0.62em, spacing: 0.75em)
  set place(clearance: 1.3em)
  // The mathematical font has no Cyrillic letters.
  show math.equation: set text(font: ("TeX Gyre Termes Math", "Liberation Serif"))
  show math.equation: set block(spacing: 0.8em)
  show heading: set text(size: size, hyphenate: false)
  show heading: set par(justify: false)
  show heading: set block(above: 1.25em, below: 0.85em)
  show heading.where(level: 1): set align(center)
  show heading.where(level: 2): set block(inset: (left: 12.5mm))
  body
}

// Text is put together by these functions, not in the report's own file. Equal texts are then equal
// to Typst's cache, which sets each of them once for a whole group of reports.
#let slanted(body) = text(style: "italic", body)
#let lowered(body) = text(size: 0.72em, baseline: 0.28em, body)
#let raised(body) = text(size: 0.72em, baseline: -0.5em, body)
#let stacked(index, power) = context {
  let (below, above) = (measure(index).width, measure(power).width)
  sym.wj + box(index + h(-below) + power + h(calc.max(below - above, 0pt))) + sym.wj
}
#let middle-dot = sym.wj + box[·] + sym.wj
#let runs(..parts) = [#parts.pos().join()]
#let word(body) = box(text(top-edge: "bounds", bottom-edge: "bounds", body))

// The PDF's title and author. The rule covers nothing, or each student's name would be among the
// styles of every paragraph, and none would be found in the cache.
#let properties(title) = {
  set document(title: title.topic, author: if title.student == none { () } else { title.student })
  []
}

// A problem starts a page, unless the one before it has left that page more than half empty.
#let problem(name) = {
  place.flush()
  block(height: 120mm, breakable: false, above: 2.4em, below: 0pt)
  v(-120mm)
  show heading: set block(above: 0pt)
  heading(level: 1, name)
}

// A problem that follows another on one page: a short one, or one in a handout or a key.
#let topic(name) = place.flush() + v(2.4em, weak: true) + heading(level: 1, name)

// Figures that a style has set afloat are placed first, so that none lands inside a conclusion.
#let part(name) = {
  place.flush()
  block(above: 1.25em, below: 0.85em, width: 100%, sticky: true, align(center, strong(name)))
}

#let step(number, name) = heading(level: 2, number + ". " + name)

// A paragraph that leads into a formula stays on its page. Only a long one may be split.
#let para(body, leads: false, indent: true, long: false) = {
  block(sticky: leads, breakable: long, width: 100%, if indent { h(12.5mm) } + body)
}

#let labelled(label, body) = {
  set par(justify: false)
  para(strong(label) + " " + body, long: true)
}

// Shrinks what is too large for the room.
#let fitted(body, width, height: 1000mm) = {
  let size = measure(body)
  let share = calc.min(width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  if share < 1 { scale(share * 100%, reflow: true, box(width: size.width, body)) } else { body }
}

// Rows that are known to fit.
#let formula-rows(..rows) = block(width: 100%, spacing: 0.8em, breakable: rows.pos().len() > 4, {
  show math.equation: set block(spacing: 0.6em)
  rows.pos().join()
})

// It stays on one page with what follows, as a formula whose sentence goes on does.
#let continued(body) = block(width: 100%, spacing: 0.8em, sticky: true, body)

#let equation-of(terms) = math.equation(block: true, for (_, term) in terms { term.body })

// A sign that opens a piece has no space before it until the pieces are joined.
#let width-of(terms) = measure(equation-of(terms)).width + 0.45em.to-absolute()

#let broken(sides, width) = {
  // The room that is left for a repeated sign.
  let room = width - 7mm
  let units = for side in sides {
    let whole = width-of(side)
    if whole <= room or side.len() == 1 { ((side, whole),) } else { for term in side { (((term,), width-of((term,))),) } }
  }
  if units.map(array.last).sum() <= width { return equation-of(sides.join()) }

  let lines = (((), 0pt),)
  for (terms, own) in units {
    let (line, used) = lines.last()
    // A symbol is not left alone on the first line.
    let is-bare = line == () or (lines.len() == 1 and line.len() == 1 and used < 15mm)
    if is-bare or used + own <= room { lines.last() = (line + terms, used + own) } else { lines.push((terms, own)) }
  }
  set block(spacing: 0.6em)
  show math.equation: set block(spacing: 0.6em)
  block(breakable: lines.len() > 4, width: 100%, for ((line, used), next) in lines.zip(lines.slice(1) + (none,)) {
    let sign = if next != none { next.first().first().first() } else { "" }
    // A plus or a minus that opens a row is no sign of its number.
    let opening = if line.first().first() in ("+", "−") { (("", $""$),) } else { () }
    let body = equation-of(opening + line + if sign != "" { (("", $#h(0.25em)#sign$),) })
    if used <= room { body } else { align(center, fitted(body, width)) }
  })
}

// Each argument is one side of an equation: its terms, each with the sign before it. A line that
// is too long breaks between sides, then between terms, and repeats the sign.
#let formula(..sides) = block(width: 100%, spacing: 0.8em, layout(room => broken(sides.pos(), room.width)))

// Marks the end of a piece. By the marks epure finds a page that a tall figure has left half empty.
#let ends(piece) = place(metadata(piece))

// `side` is where it floats to: `bottom`, `auto`, or `none` to stay in place, as all do in a report.
#let floating(side, body) = if side == none { body } else { place(side, float: true, body) }

#let drawing(picture, caption, side: auto) = {
  let body = block(width: 100%, breakable: false, above: 1.2em, below: 1em, {
    set align(center)
    set par(justify: false)
    layout(room => fitted(picture, room.width, height: 228mm))
    block(above: 0.7em, text(size: 13em / 14, hyphenate: false, caption))
  })
  if side == none { place.flush() }
  floating(side, body)
}

#let cell-size(columns) = if columns > 10 { 0.72em } else if columns > 7 { 0.8em } else { 0.86em }

#let ruled(header, body, ..sizes) = {
  set par(justify: false, leading: 0.45em)
  align(center, table(
    columns: body.first().len(),
    inset: 0.45em,
    ..sizes,
    align: center + horizon,
    stroke: thin,
    ..if header != () { (table.header(..header),) },
    ..body.flatten(),
  ))
}

// A table is kept whole; a long one comes in parts, each with its caption.
#let data-table(caption, header, rows, side: none) = {
  let body = block(breakable: false, width: 100%, spacing: 1em, {
    set par(justify: false, leading: 0.45em)
    align(left, block(below: 0.5em, text(size: 0.93em, caption)))
    let columns = rows.first().len()
    text(size: cell-size(columns), ruled(header, rows, inset: (x: if columns > 6 { 0.45em } else { 0.8em }, y: 0.45em)))
  })
  floating(side, body)
}

// A key's table, which runs on over the pages. If the `widths` of its text fit, no cell is measured.
#let running-table(header, rows, widths) = block(width: 100%, spacing: 1em, {
  set text(size: cell-size(header.len()))
  layout(room => {
    let columns = if widths != none { widths.map(width => width * 1.02 + 0.92em) }
    let fits = columns != none and columns.sum().to-absolute() <= room.width
    ruled(header, rows, ..if fits { (columns: columns, rows: (auto, 1.56em)) })
  })
})

// A value on a ruled line with a hint under it; with no value, a blank to fill in by hand.
#let blank(value, width, hint: none) = box(width: width, {
  set par(justify: false)
  set align(center)
  block(width: 100%, stroke: (bottom: thin), outset: (bottom: 1.2mm), if value == none { hide("0") } else { value })
  if hint != none { place(bottom + center, dy: 5mm, text(size: 10pt, hint)) }
})

#let table-of-contents(name) = {
  pagebreak(weak: true)
  part(name)
  show outline.entry.where(level: 1): set block(above: 1em)
  // With more headings than a page holds, only the problems are listed.
  context outline(title: none, indent: 6mm, depth: if query(heading).len() > 32 { 1 } else { 2 })
  pagebreak(weak: true)
}

// Plain pages under a heading: a course's tables and schemes.
#let handout(language: "uk", title: none, body) = {
  set page(paper: "a4", margin: margins, numbering: "1")
  show: typography.with(language, size: 12pt)
  set page(header: align(right, text(size: 10pt, title)))
  body
}

// Pages on their side: an answer key.
#let wide(language: "uk", body) = {
  set page(paper: "a4", flipped: true, margin: (x: 10mm, top: 15mm, bottom: 15mm))
  show: typography.with(language, size: 11pt)
  body
}
