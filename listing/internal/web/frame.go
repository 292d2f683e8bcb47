package web

import (
	_ "embed" // for the style sheet
	"fmt"

	"github.com/tokdump/tokdump/listing/internal/lines"
)

// These give a listing's page and a tree's one look.

//go:embed page.css
var pageStyle string

// Head returns a page up to the start of its body.
func Head(title, script string) string {
	return fmt.Sprintf(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>%s</title>
<style>
%s</style>
<script>
%s</script>
</head>
<body>
`, escape(title), pageStyle, script)
}

// Header returns a title, with the verdict on what follows.
func Header(title string, lineCount int, tally *lines.Tally) string {
	tone := "clean"
	if tally.Errors > 0 {
		tone = "error"
	} else if tally.Warnings > 0 || tally.Unchecked != "" {
		tone = "warning"
	}
	return fmt.Sprintf("<header>\n<h1>%s</h1>\n<p>%s <span class=\"verdict %s\">%s</span></p>\n</header>\n",
		escape(title), lines.Count(lineCount, "line"), tone, escape(tally.Summary()))
}
