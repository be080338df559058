#let ink = rgb("1c2430")
#let muted = rgb("5b6675")
#let accent = rgb("1f4e8c")
#let rule = rgb("d5dae1")

#let word(text) = math.class("normal", math.upright(text))
#let mul() = h(0.12em) + math.class("normal", sym.dot.op) + h(0.12em)

#let tag(body, colours) = box(
  fill: rgb(colours.at(1)), inset: (x: 2pt), outset: (y: 2.5pt), radius: 2pt,
  text(fill: rgb(colours.at(0)), weight: "bold", size: 0.9em, body),
)
#let bar(share, colours) = box(width: 22mm, height: 0.6em, fill: rule,
  rect(width: share, height: 100%, fill: rgb(colours.at(0))))
#let small(body) = block(text(size: 0.92em, body))
#let callout(body, colours) = block(
  width: 100%, inset: 7pt, breakable: false, fill: rgb(colours.at(1)),
  stroke: (left: 2.5pt + rgb(colours.at(0))), body,
)
// The lines are already broken.
#let formula(..lines) = block(stack(spacing: 0.75em, ..lines.pos().enumerate().map(((index, line)) => {
  show math.equation: set align(left)
  pad(left: if index > 0 { 1.2em } else { 0em }, line)
})))
#let legend(lead, ..lines) = small(grid(columns: 2, column-gutter: 0.5em, lead, lines.pos().join(linebreak())))
#let entry(number, title, remarks, long, body) = block(above: 1.3em, breakable: long, {
  block(sticky: true, grid(
    columns: (9mm, 1fr), text(fill: muted, number),
    strong(title) + text(fill: muted, size: 0.92em, [ · ] + remarks),
  ))
  pad(left: 9mm, body)
})
#let sheet(widths, head, ..cells) = block(width: widths.sum() * 1%, {
  set text(size: 0.94em)
  table(
    columns: widths.map(width => width * 1fr), inset: (x: 4pt, y: 4.5pt), stroke: (x: none, top: none, bottom: 0.5pt + rule),
    fill: (_, y) => if y == 0 and head != () { rgb("f4f6f9") },
    ..if head != () { (table.header(..head.map(cell => text(fill: muted, size: 0.92em, strong(cell)))),) },
    ..cells.pos().map(cell => table.cell(breakable: false, cell)),
  )
})
#let drawing(picture, caption) = block(width: 100%, breakable: false, above: 1.5em, align(center, {
  image(bytes(picture), format: "svg")
  text(size: 0.92em, fill: muted, caption)
}))

#let report(title, author, language, record, body) = {
  set document(title: title, author: author, date: none)
  set text(font: "Libertinus Serif", size: 10.5pt, fill: ink, lang: language)
  set par(spacing: 0.85em, leading: 0.6em)
  set page(paper: "a4", margin: (left: 25mm, right: 15mm, y: 20mm), footer: context text(size: 9pt, fill: muted, grid(
    columns: (1fr, auto), column-gutter: 1em,
    if title.clusters().len() > 90 { title.clusters().slice(0, 90).join() + "…" } else { title },
    counter(page).display("1 / 1", both: true),
  )))
  show heading.where(level: 1): it => block(above: 1.6em, below: 0.9em, sticky: true, width: 100%,
    inset: (bottom: 5pt), stroke: (bottom: 1pt + accent), text(size: 13.5pt, it.body))
  show heading.where(level: 2): it => block(above: 1.5em, sticky: true, text(size: 11.5pt, fill: accent, it.body))
  show raw: set text(size: 8pt)
  // A word longer than a column may break anywhere.
  show regex("[^\\s:]{65,}"): it => it.text.clusters().join(sym.zws)
  pdf.attach("normtrace-record.json", bytes(record), mime-type: "application/json")
  body
}
