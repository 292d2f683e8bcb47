package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/tokdump/tokdump/cmd/internal/cli"
)

func TestWithoutNPM(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if err := build(t.TempDir()); err == nil || !strings.Contains(err.Error(), "needs npm") {
		t.Errorf("got %v", err)
	}
}

// A bareCommand shows by its status that it has run.
type bareCommand struct{}

func (bareCommand) Run() error { return cli.No }

// The README's command has no arguments.
func TestRunsWithoutArguments(t *testing.T) {
	if status := cli.Run(program, new(bareCommand), nil); status != cli.No {
		t.Errorf("status %d", status)
	}
}

func TestViews(t *testing.T) {
	b := browse(t)
	b.sees(".cm-content .tone-integer", "1|10|1|10")
	b.press("#tokens [role=option]", " ..")
	b.sees(".cm-content .lit", "..")
	b.press("nav button", "Listing")
	b.sees("#listing [aria-selected=true]", "5:20   operator    ..")

	for _, example := range []struct{ title, selector, want string }{
		{"A typedef name", "#tokens .tone-typename", "6:3"},
		{"An include and a pragma", "#listing", "from SIZE"},
		{"A runaway comment", "#mistakes", "1 warning"},
		{"An overloading", "#mistakes", "overload.adb: no mistakes found"},
		{"A hidden name", "#scopes", "hides"},
	} {
		b.pick("Examples", example.title)
		b.sees(example.selector, example.want)
	}
	b.press("#scopes [role=option]", "parameter")
	if got := b.eval(`[...document.querySelectorAll(".cm-content .lit")].map(e => e.closest(".cm-line").textContent)`); got != "procedure Show(n: char);,  writeln(n)" {
		t.Errorf("the inner n lights %q", got)
	}

	b.press("nav button", "Tree")
	b.press("label", "Picture")
	b.press("#tree .node", "1.5")
	b.sees(".cm-content .lit", "1.5")
	b.do(chromedp.EmulateViewport(360, 640))
	if b.eval(`document.documentElement.scrollWidth > innerWidth`) != "false" {
		t.Error("the page is wider than a phone")
	}
	if foreign := b.eval(`performance.getEntriesByType("resource").map(r => r.name).filter(name => !name.startsWith(%q))`, b.address); foreign != "" {
		t.Errorf("fetched %s", foreign)
	}
	if size := compressedSize(t); size > 5_000_000 {
		t.Errorf("the site is %d bytes compressed", size)
	}
}

func compressedSize(t *testing.T) int {
	site, _ := builtSite() // browse has reported a failure
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	for _, file := range site {
		if _, err := w.Write(file.Data); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.Len()
}

func TestRepairAndKeyboard(t *testing.T) {
	b := browse(t)
	b.pick("Examples", "A repair")
	b.sees("#mistakes", "2 errors")
	b.press("#mistakes li > button", "Repair")
	b.sees(".cm-content", "count > 2 then")
	b.press("#mistakes li > button", "Repair")
	b.sees("#mistakes", "no mistakes found")
	b.press("button", "Undo")
	b.sees(".cm-content", "cuont")
	b.sees("#mistakes", "1 error")

	b.do(chromedp.Focus("#tree .rows"), chromedp.KeyEvent(kb.End+kb.ArrowUp))
	b.sees(".cm-content .lit", "end")
}

func TestWorkIsKept(t *testing.T) {
	b := browse(t)
	b.types("{ <img src=x> }")
	b.press("button", "Link")
	b.sees("#notice", "This link holds")
	link := b.eval(`document.querySelector("#notice input").value`)
	b.types("{ mine }")
	b.do(chromedp.Reload())
	b.sees(".cm-content", "{ mine }")

	b.eval(`location.href = %q`, link[:len(link)-9])
	b.sees("#notice", "could not be opened")
	b.sees(".cm-content", "{ mine }")

	b.eval(`location.href = %q`, link)
	b.sees(".cm-content", "{ <img src=x> }program")
	b.types("{ theirs }")
	b.pick("Earlier work", b.eval(`document.querySelector('select[title="Earlier work"]').options[1].value`))
	b.sees(".cm-content", "{ mine }")
	if b.eval(`document.querySelector("img[src=x]")`) != "null" {
		t.Error("source became markup")
	}

	b.lost.Store("engine.wasm", true)
	b.do(chromedp.Reload())
	b.sees("#mistakes", "engine.wasm could not be loaded")
	b.sees(".cm-content", "{ mine }")
	b.lost.Clear()
	b.types(" ")
	b.sees("#mistakes", "no mistakes found")
}

func (b *tab) upload(name, text string) {
	path := filepath.Join(b.t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		b.t.Fatal(err)
	}
	b.do(chromedp.SetUploadFiles("input[type=file]", []string{path}, chromedp.NodeReady))
}

func TestOpeningFiles(t *testing.T) {
	b := browse(t)
	b.upload("old.pas", "begin\r\n  writeln('\xcf\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0')\r\nend.\r\n")
	b.sees(".cm-content .tone-string", "'Привет, мир'")
	b.sees("#notice", "1251")
	b.upload("huge.c", strings.Repeat("int x;\n", 80_000))
	b.sees("#notice", "more than the 500 kB")
}

// BenchmarkKeystroke measures from a key to the end of the update, for 300 lines and each view.
func BenchmarkKeystroke(bench *testing.B) {
	b := browse(bench)
	var source strings.Builder
	for i := range 37 {
		fmt.Fprintf(&source, "function Sum%d(n: integer): real;\nvar i: integer; total: real;\nbegin\n  total := 0;\n"+
			"  for i := 1 to n do\n    if i mod 2 = 0 then total := total + sqrt(i) / n;\n  Sum%[1]d := total\nend;\n", i)
	}
	b.upload("long.pas", "program Long;\n"+source.String()+"begin\n  writeln(Sum1(3))\nend.\n")
	b.sees("#mistakes", "long.pas: no mistakes")
	b.eval(`(window.times = [], addEventListener("keydown", e => window.start = e.timeStamp, true), new MutationObserver(() => {
		if (window.start && !document.querySelector("[aria-busy=true]:not([hidden])")) times.push(performance.now() - start), start = 0
	}).observe(document.body, {subtree: true, attributeFilter: ["aria-busy"]}))`)
	for _, view := range []string{"Tokens", "Symbols", "Listing", "Tree", "Scopes"} {
		b.press("nav button", view)
		bench.Run(view, func(bench *testing.B) { b.timeKeys(bench, "no mistakes") })
	}
	b.types(strings.Repeat(kb.ArrowDown, 149) + kb.End + " )")
	bench.Run("ScopesWithRepair", func(bench *testing.B) { b.timeKeys(bench, "1 error") })
}

func (b *tab) timeKeys(bench *testing.B, verdict string) {
	b.eval(`times = []`)
	for bench.Loop() {
		b.types(" ")
		b.sees("#mistakes", verdict)
	}
	var median float64
	if _, err := fmt.Sscan(b.eval(`times.sort((a, b) => a - b)[times.length >> 1]`), &median); err != nil {
		bench.Fatal(err)
	}
	bench.ReportMetric(median, "median-ms")
	bench.ReportMetric(0, "ns/op")
}
