package main

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
	"strings"

	"golang.org/x/image/bmp"
)

// The formulas nest space and time, on a green disc with a red rim that moves and grows. The blue channel is noise,
// which gives regions of every shape.
const (
	discFormula  = "E (disc S rim) U ((E G (N^3 disc)) S (A F rim))"
	noiseFormula = "A G ((E F ([blue > 90] S [blue < 20])) S (N rim))"
)

func largeSpace(b *bench) (comparisons []comparison, err error) {
	model, err := b.movingDisc("large", 1000, 100)
	if err != nil {
		return nil, err
	}
	for _, c := range []struct{ name, formula string }{{"disc", discFormula}, {"noise", noiseFormula}} {
		path, err := b.experiment("large-"+c.name, model, c.formula)
		if err != nil {
			return nil, err
		}
		comparisons = append(comparisons, comparison{
			name: c.name, ours: []string{b.lewis, "space", path},
			agree: prints("state 99: "),
		})
	}
	return comparisons, nil
}

func spaceEngines(b *bench) (comparisons []comparison, err error) {
	pictures, err := b.movingDisc("small", 200, 10)
	if err != nil {
		return nil, err
	}
	network, err := b.randomNetwork(2000, 10)
	if err != nil {
		return nil, err
	}
	for _, c := range []struct{ name, model, formula string }{
		{"disc", pictures, discFormula}, {"noise", pictures, noiseFormula}, {"network", network, discFormula},
	} {
		path, err := b.experiment(c.name, c.model, c.formula)
		if err != nil {
			return nil, err
		}
		for _, engine := range []string{"symbolic", "refine"} {
			command := []string{b.lewis, "space", "--format", "json", path}
			comparisons = append(comparisons, comparison{
				name: c.name + ", " + engine, ours: command, baseline: append(command[:5:5], "--engine", engine), agree: samePoints,
			})
		}
	}
	return comparisons, nil
}

func samePoints(ours, baseline string) error {
	if ours != baseline || !strings.Contains(ours, `"points"`) {
		return errors.New("the engines disagree")
	}
	return nil
}

func (b *bench) experiment(name, model, formula string) (string, error) {
	return b.write(name+".topochecker", fmt.Sprintf("%s\nCheck \"red\" %s;\n", model, formula))
}

// frame writes a line of states with some steps back.
func (b *bench) frame(name string, states int) error {
	var edges strings.Builder
	for state := 1; state < states; state++ {
		fmt.Fprintf(&edges, "%d -> %d;\n", state-1, state)
		if state%7 == 0 {
			fmt.Fprintf(&edges, "%d -> %d;\n", state, state-3)
		}
	}
	_, err := b.write(name, "digraph {\n"+edges.String()+"}\n")
	return err
}

// movingDisc writes square images, and returns their declaration.
func (b *bench) movingDisc(name string, side, states int) (string, error) {
	noise := rand.New(rand.NewPCG(1, 1))
	picture := image.NewRGBA(image.Rect(0, 0, side, side))
	for state := range states {
		centre, radius := 3*side*(states+state)/(10*states), side*(states+state)/(10*states)
		for point := range side * side {
			x, y := point%side, point/side
			c := color.RGBA{B: uint8(noise.Uint32()), A: 255}
			if d := (x-centre)*(x-centre) + (y-side/2)*(y-side/2); d < radius*radius {
				c.G = 255
			} else if d < (radius+5)*(radius+5) {
				c.R = 255
			}
			picture.SetRGBA(x, y, c)
		}
		var encoded strings.Builder
		if err := bmp.Encode(&encoded, picture); err != nil {
			return "", err
		}
		if _, err := b.write(fmt.Sprintf("%s_%d.bmp", name, state), encoded.String()); err != nil {
			return "", err
		}
	}
	const model = `Model "bmpdot:KRIPKE=%[1]s.dot,SPACE=%[1]s"; Let disc = [green == 255]; Let rim = [red == 255];`
	return fmt.Sprintf(model, name), b.frame(name+".dot", states)
}

// randomNetwork writes an undirected graph with random labels, and returns its declaration.
func (b *bench) randomNetwork(points, states int) (string, error) {
	r := rand.New(rand.NewPCG(2, 2))
	var edges, labels strings.Builder
	for point := range points {
		fmt.Fprintf(&edges, "%d -- %d;\n", point, r.IntN(points))
		for state := range states {
			fmt.Fprintf(&labels, "%d,%d,%s\n", state, point, []string{"disc", "disc", "disc", "rim", ""}[r.IntN(5)])
		}
	}
	_, edgesErr := b.write("network.dot", "graph {\n"+edges.String()+"}\n")
	_, labelsErr := b.write("network.csv", labels.String())
	const model = `Kripke "time.dot" Space "network.dot" Eval "network.csv"; Let disc = [disc]; Let rim = [rim];`
	return model, errors.Join(edgesErr, labelsErr, b.frame("time.dot", states))
}
