//go:build !js

package diagram

import (
	"fmt"
	"strings"
	"unicode"
)

// textWidth fits an indented paragraph of LaTeX's article, in inches. A wider picture is made smaller, down to leastScale.
const textWidth, leastScale = 4.4, 0.5

// TikZ returns a picture for LaTeX, laid out by Graphviz.
func (f Figure) TikZ() (string, error) {
	arrows := f.arrows()
	for from, to := range f.Failure {
		if to != f.Start {
			arrows = append(arrows, arrow{from: from, to: to})
		}
	}
	l, err := f.layOut(arrows)
	var text strings.Builder
	fmt.Fprintf(&text, "%% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n"+
		"\\begin{tikzpicture}[->, >=stealth, semithick, initial text={}, inner sep=1pt, x=1in, y=1in, scale=%.2f, transform shape]\n",
		max(min(textWidth/(l.width+0.1), 1), leastScale))
	for state, at := range l.states {
		fmt.Fprintf(&text, "  \\node[%s, minimum size=%.2fin] (s%d) at %s {%s};\n", f.style(state), at.diameter, state, at.point, tex(f.name(state)))
	}
	text.WriteString(l.draw(arrows))
	return text.String() + "\\end{tikzpicture}\n", err
}

// draw puts the labels last, so that no curve is drawn over one.
func (l layout) draw(arrows []arrow) string {
	var curves, labels strings.Builder
	for i, a := range arrows {
		if i >= len(l.curves) || len(l.curves[i].points) == 0 {
			curves.WriteString(a.bent())
			continue
		}
		if curves.WriteString(a.along(l.curves[i])); a.labels != nil {
			fmt.Fprintf(&labels, "  \\node[fill=white] at %s {%s};\n", l.curves[i].label, a.label())
		}
	}
	return curves.String() + labels.String()
}

func (p point) String() string { return fmt.Sprintf("(%.2f, %.2f)", p.x, p.y) }

func (f Figure) style(state int) string {
	style := "state"
	if state == f.Start {
		style += ", initial"
	}
	if f.States[state].Rule != 0 {
		style += ", accepting"
	}
	return style
}

// style is that of a failure for an arrow without labels.
func (a arrow) style() string {
	if a.labels == nil {
		return "[dashed, red]"
	}
	return ""
}

func (a arrow) label() string {
	var labels []string
	for _, label := range a.labels {
		if labels = append(labels, `$\lambda$`); label != lambda {
			labels[len(labels)-1] = `\texttt{` + tex(label) + "}"
		}
	}
	return strings.Join(labels, ", ")
}

// along goes on to the state, since Graphviz's curve stops short for the arrowhead.
func (a arrow) along(c curve) string {
	text := "  \\draw" + a.style() + " " + c.points[0].String()
	for i := 1; i+2 < len(c.points); i += 3 {
		text += fmt.Sprintf(" .. controls %s and %s .. %s", c.points[i], c.points[i+1], c.points[i+2])
	}
	return text + fmt.Sprintf(" -- (s%d);\n", a.to)
}

func (a arrow) bent() string {
	route := "bend left=20"
	if a.from == a.to {
		route = "loop above"
	}
	return fmt.Sprintf("  \\path%s (s%d) edge[%s] node[auto] {%s} (s%d);\n", a.style(), a.from, route, a.label(), a.to)
}

// printedWidth counts the characters that tex makes of a text.
func printedWidth(text string) (width int) {
	for _, r := range text {
		if width++; r > unicode.MaxASCII && string(r) != lambda {
			width += len("U+0000") - 1
		}
	}
	return width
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
