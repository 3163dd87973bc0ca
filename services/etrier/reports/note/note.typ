// Lays out the outline of blocks.py. Its strings are data: nothing here may `eval` them.
#let note = json(bytes(sys.inputs.note))

#let (ink, grey, rule, pale, blue) = ("#1c2733", "#566370", "#cfd6dd", "#eef2f6", "#1d3f66").map(rgb)
#let colours = (pass: rgb("#1b6b3a"), fail: rgb("#a8231b"), open: rgb("#845000"), quiet: grey)
#let washes = (pass: rgb("#e9f4ec"), fail: rgb("#fcebe9"), open: rgb("#fdf3de"))
#let fonts = ("Libertinus Serif", "Noto Naskh Arabic", "New Computer Modern Math")

// A word too long for its column may break anywhere.
#let (long-word, very-long-word) = (regex("[!-~]{18,}"), regex("[!-~]{42,}"))
#let plain(words, long: very-long-word) = if not words.contains(long) { words } else {
  show long: it => it.text.clusters().chunks(4).map(array.join).map(box).join(h(0.01pt))
  words
}
#let small(words) = text(size: 7.3pt, fill: grey, weight: "regular", {
  if type(words) == str { plain(words) } else { words }
})
#let toned(words, tone) = if tone == "" { plain(words) } else if tone == "code" {
  text(font: "DejaVu Sans Mono", size: 6.8pt, words)
} else {
  let weight = if tone in ("fail", "open", "strong") { "bold" } else { "regular" }
  text(fill: colours.at(tone, default: ink), weight: weight, plain(words))
}
#let cell(one, narrow) = if type(one) == str {
  plain(one, long: if narrow { long-word } else { very-long-word })
} else if one.link != "" {
  link(label(one.link), text(fill: rgb("#1d5c9e"), one.text))
} else {
  toned(one.text, one.tone)
  if one.below != "" { linebreak() + small(one.below) }
}
#let banner(one, size: 9.5pt, inset: 5pt, after: "") = block(
  width: 100%,
  inset: (x: inset + 2pt, y: inset),
  breakable: false,
  fill: washes.at(one.tone, default: pale),
  stroke: (left: 2.5pt + colours.at(one.tone, default: blue)),
  {
    text(size: size, weight: "bold", fill: colours.at(one.tone, default: ink), one.text)
    for more in (one.below, after).filter(more => more != "") {
      linebreak() + text(size: size * 0.5 + 3.5pt, plain(more))
    }
  },
)

// A fraction within a fraction keeps its size, unless it is `raised` as an exponent.
#let formula(node, raised: false) = {
  let (tag, ..parts) = node
  if tag in ("mi", "mo") and parts.at(0).clusters().len() == 1 { return [#symbol(parts.at(0))] }
  if tag in ("mi", "mo", "mn", "mtext") { return math.class("normal", math.upright(text(parts.at(0)))) }
  // A line breaks only after an operator, so commas and the gaps around words pass for one.
  if tag == "comma" { return h(0.02em) + math.class("binary", symbol(parts.at(0))) }
  if tag == "gap" { return h(0.1em) + math.class("binary", box()) }
  if tag == "mspace" { return h(0.17em) }
  if tag == "msup" {
    return math.attach(formula(parts.at(0)), tr: formula(parts.at(1), raised: true))
  }
  let parts = parts.map(formula.with(raised: raised))
  if tag == "mrow" { parts.join() }
  else if tag == "tall" { math.lr(parts.join()) }
  else if tag == "mfrac" { math.frac(..if raised { parts } else { parts.map(math.display) }) }
  else if tag == "msub" { math.attach(parts.at(0), br: parts.at(1)) }
  else if tag == "msqrt" { math.sqrt(parts.join()) }
  else if tag == "mroot" { math.root(parts.at(1), parts.at(0)) }
  else { panic("no way to set " + tag) }
}
#let typeset(node) = math.equation(math.display(formula(node), cramped: false))

#let rows(data) = block(breakable: data.rows.len() > 8, {
  set text(size: 8.5pt)
  set par(leading: 0.42em)
  table(
    columns: data.widths.map(width => if width == none { 1fr } else { width * 1pt }),
    align: data.columns.map(column => if column.sort == "number" { right } else { left }),
    stroke: (x: none, y: 0.4pt + rule),
    inset: data.columns.map(column => (
      left: if column.sort == "number" { 2pt } else { 4pt },
      right: if column.sort == "number" { 7pt } else { 4pt },
      y: 3.6pt,
    )),
    fill: (_, y) => if y == 0 { pale },
    table.header(..data.columns.map(one => text(fill: blue, weight: "bold", one.title))),
    ..data.rows.map(row => row.zip(data.widths).map(((one, width)) => cell(one, width != none))).flatten(),
  )
})

#let pictures(items) = grid(
  columns: (1fr, 1fr),
  gutter: 10pt,
  ..items.map(one => block(breakable: false, {
    set par(leading: 0.4em)
    block(below: 4pt, image(bytes(one.svg), format: "svg", width: 92%))
    small(strong(one.title) + if one.caption != "" { ". " + one.caption })
  })),
)

#let working(line) = block(spacing: 6.5pt, breakable: false, {
  if line.lead != "" { block(below: 4.5pt, emph(small(line.lead))) }
  par(hanging-indent: 1.5em, leading: 5pt, {
    typeset(line.formula)
    if line.tail != "" {
      h(1em, weak: true)
      box(text(fill: grey, emph(line.tail)) + h(0.5em) + line.asides.map(typeset).join([ ; ]))
    }
  })
})

#let worked(one) = {
  set text(size: 9pt)
  let head = block(width: 100%, fill: pale, inset: 5pt, above: 11pt, below: 6pt, sticky: true, {
    set par(leading: 0.45em)
    text(fill: blue, weight: "bold", size: 9.5pt, one.number + h(0.7em) + one.title)
    linebreak() + small(one.source)
  })
  [#head#label(one.anchor)]
  let part(title, body, ..options) = block(spacing: 7pt, inset: (left: 48pt), width: 100%, ..options, {
    place(dx: -43pt, dy: 1pt, small(title))
    body
  })
  if one.inputs.len() > 0 {
    set par(leading: 0.35em)
    let given(it) = typeset(it.formula) + h(0.4em) + [ ] + text(size: 6.5pt, fill: grey, plain(it.origin))
    let cells = one.inputs.filter(it => it.wide).map(it => grid.cell(colspan: 2, given(it)))
    cells += one.inputs.filter(it => not it.wide).map(given)
    part(one.inputs_title, grid(columns: (1fr, 1fr), gutter: 4.5pt, ..cells), breakable: one.inputs.len() > 8)
  }
  for (index, each) in one.parts.enumerate(start: 1) {
    let last = index == one.parts.len() and each.lines.len() == 1
    part(each.title, each.lines.map(working).join(), sticky: last)
  }
  block(above: 6pt, banner(one.outcome, after: one.same))
}

#let title-page(cover) = page(footer: none, {
  line(length: 100%, stroke: 4pt + blue)
  v(1.6cm)
  text(size: 11pt, fill: grey, tracking: 0.08em, upper(cover.subtitle))
  block(above: 14pt, text(size: 34pt, weight: "bold", fill: blue, cover.title))
  block(above: 20pt, text(size: if cover.project.len() > 60 { 13pt } else { 21pt }, plain(cover.project)))
  v(0.9cm)
  banner(cover.outcome, size: 14pt, inset: 11pt)
  v(1fr)
  let head(words) = table.cell(fill: pale, text(fill: blue, weight: "bold", words))
  set table(stroke: 0.5pt + grey, inset: 7pt)
  table(
    columns: (1fr, 3fr),
    ..cover.blanks.map(name => (head(name), [])).flatten(),
    ..cover.facts.map(((name, value)) => (head(name), value)).flatten(),
  )
  table(
    columns: (1fr,) * 4,
    rows: (auto, auto, auto, 3cm),
    [],
    ..cover.roles.map(head),
    ..cover.signing.map(name => (head(name), [], [], [])).flatten(),
  )
  text(size: 8.5pt, fill: grey, cover.statement)
})

#set document(title: note.footer, date: none)
#set text(font: fonts, size: 10pt, lang: note.lang, fill: ink)
#set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 20mm), footer: context {
  let pages = [#counter(page).display() / #counter(page).final().first()]
  grid(columns: (1fr, auto), gutter: 1em, align: bottom, small(note.footer), small(pages))
})
#show math.equation: set text(
  font: ("New Computer Modern Math", "Noto Naskh Arabic"),
  top-edge: "bounds",
  bottom-edge: "bounds",
)
#show heading: set text(fill: blue)
#show heading.where(level: 1): it => block(
  width: 100%, above: 22pt, below: 10pt, inset: (bottom: 5pt), stroke: (bottom: 1pt + blue),
  sticky: true, text(size: 14pt, it.body),
)
#show heading.where(level: 2): set text(size: 11.5pt)
#show heading.where(level: 3): set text(size: 10.5pt)
#show heading.where(level: 3): set block(above: 16pt)
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 2): set text(size: 9pt)
#show outline.entry.where(level: 2): set block(above: 5pt)

#title-page(note.cover)
#outline(title: note.contents, depth: 2, indent: 1.2em)
#pagebreak()

#for one in note.blocks {
  if one.type == "heading" {
    if one.new_page { pagebreak(weak: true) }
    let number = if one.number != "" { one.number + "\u{2003}" }
    heading(level: one.level, number + plain(one.text))
  } else if one.type == "paragraph" {
    block(sticky: one.text.len() < 600, text(size: if one.tone == "quiet" { 8.5pt } else { 10pt }, toned(one.text, one.tone)))
  } else if one.type == "table" { rows(one) }
  else if one.type == "pictures" { pictures(one.items) }
  else { worked(one) }
}
