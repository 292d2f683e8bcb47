//go:build !js

package diagram

import (
	"bytes"
	"context"
	"fmt"

	"github.com/goccy/go-graphviz"
)

// maxArrows keeps the layout, whose time grows steeply, within seconds.
const maxArrows = 400

// SVG lays the figure out with a copy of Graphviz that is built in.
func (f Figure) SVG() (string, error) {
	if arrows := max(len(f.arrows()), len(f.States)); arrows > maxArrows {
		return "", fmt.Errorf("%d states or arrows are more than the limit of %d for a drawing; try --format dot", arrows, maxArrows)
	}
	return render(f.DOT(), graphviz.SVG)
}

func render(dot string, format graphviz.Format) (string, error) {
	ctx := context.Background()
	engine, err := graphviz.New(ctx)
	if err != nil {
		return "", err
	}
	defer func() { _ = engine.Close() }() // it holds only memory
	graph, err := graphviz.ParseBytes([]byte(dot))
	if err != nil {
		return "", err
	}
	var out bytes.Buffer
	err = engine.Render(ctx, graph, format, &out)
	return out.String(), err
}
