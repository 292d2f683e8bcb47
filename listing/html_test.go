package listing_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/tokdump/tokdump/listing"
)

const pageSource = "total := '</script><img src=x>' ?; { \u202E }\n\tTOTAL := $FF + other + " + "'a very long string, a very long string, a very long string, a very long string'"

func browse(t *testing.T) context.Context {
	browser, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed")
	}
	page := listing.NewPage(listing.Options{})
	var html strings.Builder
	if err := page.Add(open(t, "<b>.pas", pageSource)); err != nil {
		t.Fatal(err)
	}
	_, _ = page.WriteTo(&html)
	path := filepath.Join(t.TempDir(), "page.html")
	if err := os.WriteFile(path, []byte(html.String()), 0o644); err != nil {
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
	ctx := browse(t)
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
