//go:build !js

package diagram

import (
	"math"
	"testing"

	"github.com/tokdump/tokdump/scan/automata"
)

func (c curve) at(segment int, t float64) (p point) {
	for i, weight := range []float64{(1 - t) * (1 - t) * (1 - t), 3 * (1 - t) * (1 - t) * t, 3 * (1 - t) * t * t, t * t * t} {
		p.x, p.y = p.x+weight*c.points[3*segment+i].x, p.y+weight*c.points[3*segment+i].y
	}
	return p
}

func TestNoArrowOrLabelCoversAState(t *testing.T) {
	var bench automata.Workbench
	for _, text := range []string{"(a|b)*abb", "(a|b)*ab(ba|c)a", "([a-f]|[0-9]+x)*y"} {
		pattern, _ := automata.Parse(text)
		nfa, _ := bench.Thompson(pattern)
		dfa, _ := bench.Determinize(nfa)
		for _, f := range []Figure{{Automaton: nfa}, {Automaton: dfa.Automaton()}} {
			l, err := f.layOut(f.arrows())
			if err != nil {
				t.Fatal(err)
			}
			for i, c := range l.curves {
				points := []point{c.label}
				for step := range 10 * (len(c.points) / 3) {
					points = append(points, c.at(step/10, float64(step%10)/10))
				}
				for _, p := range points {
					for state, s := range l.states {
						if len(points) == 1 || math.Hypot(p.x-s.x, p.y-s.y) < 0.45*s.diameter {
							t.Fatalf("%s: arrow %v covers state %d, or has no curve", text, f.arrows()[i], state)
						}
					}
				}
			}
		}
	}
}
