//go:build !js

package diagram

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/goccy/go-graphviz"
)

// A layout says where the parts of a figure go, in inches.
type layout struct {
	width  float64
	states []circle
	curves []curve // for the figure's arrows, and then for its failures
}

type point struct{ x, y float64 }

type circle struct {
	point
	diameter float64
}

// A curve is a chain of cubic splines: its start, then two controls and an end for each.
type curve struct {
	points []point
	label  point
}

// layOut asks Graphviz for room for each state and label as they are in print, unless there are too many.
func (f Figure) layOut(arrows []arrow) (layout, error) {
	if max(len(arrows), len(f.States)) > maxArrows {
		return f.inColumns(), nil
	}
	room := func(text string) string { return strings.Repeat("x", printedWidth(text)) }
	var dot strings.Builder
	dot.WriteString("digraph { rankdir=LR; nodesep=0.25; ranksep=0.25; node [shape=circle, fixedsize=true, label=\"\"];\n" +
		"edge [fontname=Courier, fontsize=11, arrowsize=0.5]; start [width=0.01];\n")
	for state := range f.States {
		fmt.Fprintf(&dot, "%d [width=%.2f];\n", state, max(0.36, 0.16+0.08*float64(printedWidth(f.name(state)))))
	}
	fmt.Fprintf(&dot, "start -> %d [color=\"#000000\"];\n", f.Start)
	for i, a := range arrows { // the colour tells which arrow a line of the answer is about
		if a.labels == nil {
			fmt.Fprintf(&dot, "%d -> %d [color=\"#%06d\", constraint=false];\n", a.from, a.to, i+1)
		} else {
			fmt.Fprintf(&dot, "%d -> %d [color=\"#%06d\", label=\"%sx\"];\n", a.from, a.to, i+1, room(strings.Join(a.labels, ", ")))
		}
	}
	plain, err := render(dot.String()+"}\n", graphviz.Format("plain"))
	l := layout{states: make([]circle, len(f.States)), curves: make([]curve, len(arrows))}
	for line := range strings.Lines(strings.ReplaceAll(plain, "\\\n", "")) {
		l.read(strings.Fields(line))
	}
	return l, err
}

// read takes a line of Graphviz's format "plain":
//
//	graph SCALE WIDTH HEIGHT
//	node NAME X Y WIDTH ...
//	edge FROM TO N X1 Y1 ... XN YN [LABEL X Y] STYLE COLOUR
func (l *layout) read(fields []string) {
	numbers := make([]float64, len(fields))
	for i, field := range fields {
		numbers[i], _ = strconv.ParseFloat(strings.Trim(field, `"#`), 64) // words are not needed
	}
	switch last := len(fields) - 1; {
	case last < 3 || fields[1] == "start":
	case fields[0] == "graph":
		l.width = numbers[2]
	case fields[0] == "node":
		l.states[int(numbers[1])] = circle{point{numbers[2], numbers[3]}, numbers[4]}
	case fields[0] == "edge":
		c := &l.curves[int(numbers[last])-1]
		for i := range int(numbers[3]) {
			c.points = append(c.points, point{numbers[4+2*i], numbers[5+2*i]})
		}
		c.label = point{numbers[last-3], numbers[last-2]}
	}
}

// inColumns is for a figure that is too large for Graphviz. It has no curves.
func (f Figure) inColumns() (l layout) {
	for _, cell := range f.Grid() {
		at := point{0.8 * float64(cell.Column), -0.7 * float64(cell.Row)}
		l.states, l.width = append(l.states, circle{at, 0.36}), max(l.width, at.x)
	}
	return l
}
