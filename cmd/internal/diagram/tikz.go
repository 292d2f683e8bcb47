package diagram

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/scan/automata"
)

// TikZ returns a picture for LaTeX, with the states in columns by their distance
// from the start.
func (f Figure) TikZ() string {
	var text strings.Builder
	text.WriteString("% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n" +
		"\\begin{tikzpicture}[->, >=stealth, auto, semithick, initial text={}, x=1.9cm, y=-1.7cm]\n")
	grid := f.Grid()
	for state, cell := range grid {
		style := "state"
		if state == f.Start {
			style += ", initial"
		}
		if f.States[state].Rule != 0 {
			style += ", accepting"
		}
		fmt.Fprintf(&text, "  \\node[%s] (s%d) at (%d, %d) {%s};\n", style, state, cell.Column, cell.Row, tex(f.name(state)))
	}
	arrows := f.arrows()
	joined := map[[2]int]bool{}
	for _, a := range arrows {
		joined[[2]int{a.from, a.to}] = true
	}
	for _, a := range arrows {
		var labels []string
		for _, label := range a.labels {
			if labels = append(labels, `$\lambda$`); label != lambda {
				labels[len(labels)-1] = `\texttt{` + tex(label) + "}"
			}
		}
		fmt.Fprintf(&text, "  \\path (s%d) edge[%s] node {%s} (s%d);\n",
			a.from, route(grid[a.from], grid[a.to], joined[[2]int{a.to, a.from}]), strings.Join(labels, ", "), a.to)
	}
	for from, to := range f.Failure {
		if to != f.Start {
			fmt.Fprintf(&text, "  \\path (s%d) edge[dashed, red, bend left=25] (s%d);\n", from, to)
		}
	}
	return text.String() + "\\end{tikzpicture}\n"
}

// route bends an arrow that would otherwise run through a state, or over the
// arrow that comes back.
func route(from, to automata.Cell, comesBack bool) string {
	across, down := to.Column-from.Column, to.Row-from.Row
	switch {
	case from == to && from.Row == 0:
		return "loop above"
	case from == to:
		return "loop below"
	case max(across, -across) > 1 && down == 0 && from.Row == 0 && across < 0:
		return "bend right=55, swap"
	case max(across, -across) > 1 || across == 0 && max(down, -down) > 1:
		return "bend left=40"
	case comesBack:
		return "bend left=15"
	}
	return ""
}

// tex escapes text. Characters beyond ASCII are given by code, which any LaTeX
// can print.
func tex(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case strings.ContainsRune(`\{}$&#^_%~`, r):
			fmt.Fprintf(&out, `\texttt{\symbol{%d}}`, r)
		case r > unicode.MaxASCII:
			fmt.Fprintf(&out, "U+%04X", r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
