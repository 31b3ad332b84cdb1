package jsonline

import (
	"encoding/json"

	"github.com/floodlab/floodlab/algo"
	"github.com/floodlab/floodlab/model"
)

type treeJSON struct {
	Vertices []string    `json:"vertices"`
	Edges    [][2]string `json:"edges"`
}

type censusJSON struct {
	Count   string `json:"count"`
	TooMany bool   `json:"too_many"`
	Solved  int    `json:"solved"`
	Agrees  bool   `json:"agrees"`
	histogramJSON
	Colours []histogramJSON `json:"colours,omitempty"`
}

type histogramJSON struct {
	Colour    string    `json:"colour,omitempty"`
	Least     *int      `json:"least,omitempty"`
	Histogram []barJSON `json:"histogram,omitempty"`
}

type barJSON struct {
	Moves int `json:"moves"`
	Trees int `json:"trees"`
}

// Trees returns the members "tree" and "census", for a Line's Extra. Either may be nil.
func Trees(p *model.Puzzle, tree *algo.Tree, census *algo.Census) []byte {
	if tree == nil && census == nil {
		return nil
	}
	var members struct {
		Tree   *treeJSON   `json:"tree,omitempty"`
		Census *censusJSON `json:"census,omitempty"`
	}
	if tree != nil {
		members.Tree = &treeJSON{tree.Puzzle.Names, make([][2]string, len(tree.Edges))}
		for i, e := range tree.Edges {
			members.Tree.Edges[i] = [2]string{p.VertexName(e.A), p.VertexName(e.B)}
		}
	}
	if c := census; c != nil {
		members.Census = &censusJSON{c.Count, c.TooMany, c.Solved, c.Agrees(), histogramOf("", c.Overall), nil}
		for d, h := range c.Colours {
			members.Census.Colours = append(members.Census.Colours, histogramOf(p.Palette[d].Name, h))
		}
	}
	object, _ := json.Marshal(members) // strings and numbers cannot fail
	return object[1 : len(object)-1]
}

func histogramOf(colour string, h algo.Histogram) histogramJSON {
	out := histogramJSON{Colour: colour}
	for moves, trees := range h.Trees {
		if trees > 0 {
			out.Least, out.Histogram = new(h.Least()), append(out.Histogram, barJSON{moves, trees})
		}
	}
	return out
}
