#let ink = rgb("000000")
#let muted = rgb("4a5360")
#let accent = rgb("1f4e8c")
#let rule = rgb("d5dae1")

#let word(text) = math.class("normal", math.upright(text))
#let mul() = h(0.12em) + math.class("normal", sym.dot.op) + h(0.12em)

#let tag(body, colours) = highlight(
  fill: rgb(colours.at(1)), extent: 1pt, radius: 1.5pt, top-edge: 0.8em, bottom-edge: -0.22em,
  text(fill: rgb(colours.at(0)), weight: "bold", size: 10pt, body),
)
#let bar(share, colours) = box(width: 16mm, height: 0.6em, fill: rule,
  rect(width: share, height: 100%, fill: rgb(colours.at(0))))
#let small(body) = block(text(size: 10pt, body))
#let title(body) = block(width: 100%, below: 1em, align(center, text(size: 15pt, strong(body))))
#let callout(body, colours) = block(
  width: 100%, inset: 6pt, above: 0.7em, below: 0.7em, breakable: false, fill: rgb(colours.at(1)),
  stroke: (left: 2.5pt + rgb(colours.at(0))), body,
)
// The lines are already broken.
#let formula(..lines) = block(stack(spacing: 0.55em, ..lines.pos().enumerate().map(((index, line)) => {
  show math.equation: set align(left)
  pad(left: if index > 0 { 1.2em } else { 0em }, line)
})))
#let legend(lead, ..lines) = block(grid(columns: 2, column-gutter: 0.4em, lead, lines.pos().join(linebreak())))
#let entry(number, title, remarks, tail, long, body) = block(above: 0.8em, breakable: long, {
  block(sticky: body != none, grid(columns: (8mm, 1fr), number, {
    title
    if remarks != none { text(fill: muted, size: 10pt, [ (] + remarks + [)]) }
    if tail != none { [: ] + tail }
  }))
  if body != none { pad(left: 8mm, body) }
})
// Above the head of a table, on each page after the one where it starts.
#let continued(words, start) = context if here().page() > start.page() {
  place(bottom + left, dy: -0.45em, box(width: 10cm, words))
}
#let sheet(caption, continuation, widths, head, ..cells) = {
  if caption != "" { block(above: 0.9em, below: 0.45em, sticky: true, caption) }
  set par(leading: 0.45em)
  block(width: widths.sum() * 1%, below: 0.9em, if head == () {
    table(columns: widths.map(width => width * 1fr), inset: (left: 0pt, right: 4pt, y: 2.8pt), stroke: none, ..cells)
  } else { context {
    let above = table.cell(colspan: head.len(), inset: 0pt, stroke: none, continued(continuation, here()))
    table(
      columns: widths.map(width => width * 1fr), inset: (x: 3.5pt, y: 3.6pt), stroke: 0.4pt + ink, align: horizon,
      table.header(above, ..head.map(cell => table.cell(align: center + horizon, text(size: 10pt, strong(cell))))),
      ..cells.pos().map(cell => table.cell(breakable: false, cell)),
    )
  }})
}
#let drawing(picture, caption, notes) = block(width: 100%, breakable: false, above: 0.9em, below: 1em, align(center, {
  image(bytes(picture), format: "svg")
  if notes != "" { small(notes) }
  block(caption)
}))
#let contents(title) = {
  block(above: 1.3em, below: 0.7em, sticky: true, text(size: 12.5pt, strong(title)))
  outline(title: none, indent: 1em, depth: 2)
}

// A frame is placed from the corner of the sheet.
#let ruled(x, y, end-x, end-y, weight) = place(top + left, line(
  start: (x, y), end: (end-x, end-y), stroke: (thickness: weight, cap: "square"),
))
#let cell(x, y, width, height, size, centred, turned, body) = place(top + left, dx: x, dy: y, {
  set text(size: size)
  set par(leading: 0.4em)
  let (along, across) = if turned { (height, width) } else { (width, height) }
  rotate(if turned { -90deg } else { 0deg }, reflow: true, block(
    width: along, height: across, inset: (left: if centred { 0pt } else { 2pt }),
    align(horizon + if centred { center } else { left }, body),
  ))
})
#let PAGE = context counter(page).display()
#let NUMPAGES = context counter(page).final().first()

// `frames` is none, or those of the first sheet and of the later ones.
#let report(title, author, language, record, margin, first-bottom, frames, body) = {
  set document(title: title, author: author, date: none)
  set text(font: "Libertinus Serif", size: 11pt, fill: ink, lang: language)
  set par(spacing: 0.6em, leading: 0.52em)
  set page(paper: "a4", margin: margin)
  set page(background: context frames.at(int(here().page() > 1))) if frames != none
  set page(footer: text(size: 9pt, fill: muted, grid(
    columns: (1fr, auto), column-gutter: 1em,
    if title.clusters().len() > 90 { title.clusters().slice(0, 90).join() + "…" } else { title },
    context counter(page).display("1 / 1", both: true),
  ))) if frames == none
  show heading.where(level: 3): it => block(above: 1.05em, below: 0.6em, sticky: true, text(size: 10.5pt, it.body))
  show heading.where(level: 1): it => block(above: 1.2em, below: 0.65em, sticky: true, text(size: 12.5pt, it.body))
  show heading.where(level: 2): it => block(above: 1.05em, below: 0.6em, sticky: true, text(size: 11pt, it.body))
  show regex("(п|табл|прим|прил)\\. \\d+"): box
  show raw: set text(size: 8pt)
  // A word longer than a column may break anywhere.
  show regex("[^\\s:]{65,}"): it => it.text.clusters().join(sym.zws)
  pdf.attach("normtrace-record.json", bytes(record), mime-type: "application/json")
  // Leaves room for the taller title block of the first sheet.
  place(bottom, float: true, clearance: 0pt, block(height: first-bottom - margin.bottom))
  body
}
