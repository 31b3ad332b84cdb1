package play

import "github.com/floodlab/floodlab/model"

// Position returns p as it stands after some moves, which must be valid.
// Stepping or scrubbing through a solution is asking for each of its prefixes.
func Position(p *model.Puzzle, moves []model.Move) *model.Puzzle {
	if len(moves) == 0 {
		return p
	}
	game := model.NewGame(p)
	for _, m := range moves {
		game.Play(m)
	}
	position := *p
	position.Colours = game.Colours()
	return &position
}

// Region returns the vertices that a move at v would recolour, v first.
func Region(p *model.Puzzle, v int) []int {
	graph, seen := p.Graph(), make([]bool, len(p.Colours))
	region := []int{v}
	seen[v] = true
	for i := 0; i < len(region); i++ {
		for _, w := range graph.Neighbours(region[i]) {
			if !seen[w] && p.Colours[w] == p.Colours[v] {
				seen[w], region = true, append(region, int(w))
			}
		}
	}
	return region
}
