package listing_test

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/listing"
)

func page(t rapid.TB, name, source string, options listing.Options) string {
	var out strings.Builder
	p := listing.NewPage(options)
	if err := p.Add(open(t, name, source)); err != nil {
		t.Fatal(err)
	}
	if _, err := p.WriteTo(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestPageHoldsTheSourceExactly(t *testing.T) {
	code, tag := regexp.MustCompile(`<code>(.*)</code>`), regexp.MustCompile(`<[^>]*>`)
	rapid.Check(t, func(t *rapid.T) {
		name, source := drawProgram(t)
		source = "a<b>&amp; \"'\n" + source
		shown := ""
		for _, line := range code.FindAllStringSubmatch(page(t, name, source, listing.Options{}), -1) {
			shown += html.UnescapeString(tag.ReplaceAllString(line[1], "")) + "\n"
		}
		if shown != source {
			t.Fatalf("shown %q, want %q", shown, source)
		}
	})
}

func TestPageEscapesAllThatUsersWrite(t *testing.T) {
	const markup = `<img src="x">`
	var messages listing.Messages
	messages.Add(listing.Message{Text: markup})
	got := page(t, markup+".pas", "'"+markup+"' {$error "+markup+"} {\u202E}", listing.Options{Messages: &messages})
	if strings.Contains(got, "<img") || strings.Contains(got, `"x"`) || strings.Contains(got, "\u202E") || strings.Count(got, "&lt;img") < 8 {
		t.Errorf("got\n%s", got[strings.Index(got, "<body>"):])
	}
}
