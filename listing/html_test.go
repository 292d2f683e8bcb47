package listing_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tokdump/tokdump/scan/syntax"

	"github.com/chromedp/chromedp"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/tree"
)

const pageSource = "total := '</script><img src=x>' ?; { \u202E }\n\tTOTAL := $FF + other + " + "'a very long string, a very long string, a very long string, a very long string'"

func browse(t *testing.T, html string) context.Context {
	browser, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed")
	}
	path := filepath.Join(t.TempDir(), "page.html")
	if err := os.WriteFile(path, []byte(html), 0o644); err != nil {
		t.Fatal(err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(browser), chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(360, 640), chromedp.Navigate("file://"+filepath.ToSlash(path))); err != nil {
		t.Fatal(err)
	}
	return ctx
}

func TestPageInABrowser(t *testing.T) {
	ctx := browse(t, page(t, "<b>.pas", pageSource, listing.Options{}))
	if err := chromedp.Do(ctx, chromedp.Click("#L1 .identifier"), chromedp.Focus("#L2 .integer")); err != nil {
		t.Fatal(err)
	}
	for script, want := range map[string]string{
		`[...document.querySelectorAll(".line")].map(l => l.textContent).join("\n")`: strings.Replace(pageSource, "\u202E", "<U+202E>", 1),
		`document.title + document.images.length`:                                    "<b>.pas0",
		`[...document.querySelectorAll(".lit")].map(t => t.textContent).join()`:      "total,TOTAL",
		`getComputedStyle(document.activeElement, "::after").content`:                `"integer · value 255"`,
		`document.querySelector(document.querySelector("nav a").hash).className`:     "message error",
		`document.querySelector("mark").textContent`:                                 "?",
		`"overflow " + (document.documentElement.scrollWidth > innerWidth)`:          "overflow false",
		`"fetched " + performance.getEntriesByType("resource").length`:               "fetched 0",
	} {
		if got, err := chromedp.Run(ctx, chromedp.Evaluate[string](script)); err != nil || got != want {
			t.Errorf("%s = %q, %v; want %q", script, got, err, want)
		}
	}
}

// Both pages tell an inner n from the outer, and link nothing to the library.
func TestLinksInABrowser(t *testing.T) {
	const source = "var n: real;\nprocedure P(n: char); begin writeln(n) end;\nbegin n := sqrt(n) end.\n"
	u, err := syntax.Analyze(t.Context(), open(t, "t.pas", source), syntax.Goal{Semantics: true})
	if err != nil {
		t.Fatal(err)
	}
	var html strings.Builder
	list := listing.NewPage(listing.Options{})
	errAdd := list.AddUnit(u)
	_, errWrite := list.WriteTo(&html)
	listed := html.Len()
	if err := errors.Join(errAdd, errWrite, tree.HTMLStart(&html, "t.pas"), tree.HTML(&html, u.ShortTree(), nil)); err != nil {
		t.Fatal(err)
	}
	const inner = `.source a[data-tip^="parameter n"]`
	for _, page := range []string{html.String()[:listed], html.String()[listed:]} {
		ctx := browse(t, page)
		if err := chromedp.Do(ctx, chromedp.Click(inner)); err != nil {
			t.Fatal(err)
		}
		for script, want := range map[string]string{
			`document.querySelector('` + inner + `').dataset.tip`:                                                                               "parameter n: char · declared on line 2",
			`document.querySelector(".source :target").dataset.tip`:                                                                             "parameter n: char · declared here, 1 use",
			`[...document.querySelectorAll(".source a[data-name]")].map(a => document.querySelector(a.hash).dataset.tip.split(" ·")[0]).join()`: "parameter n: char,variable n: real,variable n: real",
			`document.querySelector('span[data-tip^="type char" i]').dataset.tip.split("· ")[1]`:                                                "declared outside this file",
			`"overflow " + (document.documentElement.scrollWidth > innerWidth)`:                                                                 "overflow false",
		} {
			if got, err := chromedp.Run(ctx, chromedp.Evaluate[string](script)); err != nil || got != want {
				t.Errorf("%s = %q, %v; want %q", script, got, err, want)
			}
		}
	}
}

func TestTreeInABrowser(t *testing.T) {
	const source = "begin\n\tif a then b := '</pre><img src=x>' + 1\n\tc\nend.\n"
	parsed, err := syntax.Parse(open(t, "t.pas", source))
	if err != nil {
		t.Fatal(err)
	}
	var html strings.Builder
	if err := errors.Join(tree.HTMLStart(&html, "<b>"), tree.HTML(&html, parsed, parsed.Diagnostics)); err != nil {
		t.Fatal(err)
	}
	ctx := browse(t, html.String())
	const lit = `[...document.querySelectorAll("%s .lit")].map(e => e.textContent).join(" ")`
	for _, step := range []struct{ click, script, want string }{
		{"section h1", `document.querySelector(".source").textContent`, strings.Replace(source, "+ 1", "+ 1;", 1)},
		{"section h1", `document.title + document.images.length + document.querySelectorAll(".errors li").length`, "<b>01"},
		{".source .integer", fmt.Sprintf(lit, ".tree"), "binary 1"},
		{".tree details details details > summary", fmt.Sprintf(lit, ".source"), "if a then b := '</pre><img src=x>' + 1"},
		{".source .integer", fmt.Sprintf(lit, ".tree"), "if 1"}, // the click has folded it
	} {
		if err := chromedp.Do(ctx, chromedp.Click(step.click)); err != nil {
			t.Fatal(err)
		}
		if got, err := chromedp.Run(ctx, chromedp.Evaluate[string](step.script)); err != nil || got != step.want {
			t.Errorf("after a click on %s: got %q, %v; want %q", step.click, got, err, step.want)
		}
	}
}
