package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

var builtSite = sync.OnceValues(buildInMemory)

// A tab is the playground, open in a browser of its own.
type tab struct {
	t       testing.TB
	ctx     context.Context
	address string
	lost    sync.Map // the names of files that the host has lost
}

// browse serves the site from a folder of its host, as a course's pages would.
func browse(t testing.TB) *tab {
	browser, errBrowser := exec.LookPath("chromium")
	if _, errNPM := exec.LookPath("npm"); errBrowser != nil || errNPM != nil {
		t.Skip("the playground's tests need chromium and npm")
	}
	site, err := builtSite()
	if err != nil {
		t.Fatal(err)
	}
	b, files := &tab{t: t}, handler(site)
	server := httptest.NewServer(http.StripPrefix("/course/lab/", http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, isLost := b.lost.Load(r.URL.Path); isLost {
			http.NotFound(w, r)
			return
		}
		files.ServeHTTP(w, r)
	})))
	t.Cleanup(server.Close)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(browser), chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, cancel := context.WithTimeout(context.Background(), 4*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	b.ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	b.address = server.URL + "/course/lab/"
	b.do(chromedp.EmulateViewport(1280, 800), chromedp.Navigate(b.address))
	b.sees("#mistakes", "no mistakes found")
	return b
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

// eval returns a script's value as a string.
func (b *tab) eval(format string, arguments ...any) string {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+fmt.Sprintf(format, arguments...)+")"))
	if err != nil {
		b.t.Fatal(err)
	}
	return value
}

// sees waits until nothing is out of date, and the selected elements, joined by |, hold a text.
func (b *tab) sees(selector, want string) {
	b.t.Helper()
	const script = `document.querySelector("[aria-busy=true]:not([hidden])") ? "(busy)" : [...document.querySelectorAll(%q)].map(e => e.textContent).join("|")`
	for start := time.Now(); ; time.Sleep(20 * time.Millisecond) {
		got := b.eval(script, selector)
		if strings.Contains(got, want) {
			return
		}
		if time.Since(start) > time.Minute {
			b.t.Fatalf("%s holds %.500q; want %q", selector, got, want)
		}
	}
}

// press clicks the first selected element that is in sight and holds a text.
func (b *tab) press(selector, text string) {
	b.t.Helper()
	b.sees(selector, text)
	b.eval(`[...document.querySelectorAll(%q)].find(e => e.checkVisibility() && e.textContent.includes(%q)).dispatchEvent(new MouseEvent("click", {bubbles: true}))`, selector, text)
}

// pick chooses from a menu.
func (b *tab) pick(menu, value string) {
	b.t.Helper()
	b.eval(`Object.assign(document.querySelector('select[title=%q]'), {value: %q}).dispatchEvent(new Event("change"))`, menu, value)
}

func (b *tab) types(keys string) {
	b.t.Helper()
	b.do(chromedp.Focus(".cm-content"), chromedp.KeyEvent(keys))
}
