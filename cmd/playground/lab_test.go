package main

import "testing"

// fill gives a field of the Automata or Lex view a value, as typing or choosing would.
func (b *tab) fill(name, value string) {
	b.t.Helper()
	b.eval(`Object.assign(document.querySelector('.lab [name=%q]'), {value: %q}).dispatchEvent(new Event("input", {bubbles: true}))`, name, value)
}

func TestAutomataGoAStepAtATime(t *testing.T) {
	b := browse(t)
	b.press(".tabs button", "Automata")
	b.fill("stage", "dfa")
	b.sees(".lab-working .current", "{1,2,4,5,6,7,10}")
	b.press(".lab-steps button", "First")
	b.press(".lab-steps button", "Next")
	b.sees(".lab-working .current", "{1,2,3,4,6,7,8}")
	b.sees(".lab .stack:first-child .node.current text", "8")
	b.sees(".lab .stack:last-child .node.current text", "1")
	b.sees(".lab .node.unbuilt text", "4")

	b.fill("stage", "min")
	b.fill("string", "abb")
	b.sees(".lab-working .current", "accepted")
	b.press(".lab-steps button", "Back")
	b.press(".lab-steps button", "Back")
	b.sees(".lab .node.current text", "2")

	b.fill("pattern", "a+b")
	b.sees(".lab-note", "+ means one or more")
	b.fill("pattern", "a(b")
	b.sees("#automata .failure", "never closed")
}

func TestLexShowsWhereItBacksUp(t *testing.T) {
	b := browse(t)
	b.press(".tabs button", "Lex")
	b.sees(".lab-trace mark", `backs up over "."`)
	b.press(".lab-trace button", "RANGE")
	b.sees(".cm-content .lit", "..")
	b.sees(".lab-trace .lit", "RANGE")

	b.fill("spec", "%%\nprogrammer ;")
	b.fill("recover", "read")
	b.sees(".lab-trace .illegal", `1:1  (illegal)  "program"`)
}
