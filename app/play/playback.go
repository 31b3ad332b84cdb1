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
