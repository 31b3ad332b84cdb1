package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/internal/notation"
	"github.com/floodlab/floodlab/app/internal/words"
	"github.com/floodlab/floodlab/model"
)

func (p *program) verifyCommand() *cobra.Command {
	var from source
	var ask app.Ask
	var moves []string
	c := &cobra.Command{
		Use:     "verify {FILE | --puzzle NAME} --moves V=COLOUR,...",
		Short:   "Check that moves flood a puzzle or link vertices",
		Long:    "Replay moves. The exit status is 0 if they do the job, and 1, with the reason, if not.",
		Example: "  floodlab verify board.txt --moves r1c1=R,r2c3=G\n  floodlab verify graph.dot --link a,c --moves b=red",
		RunE: func(_ *cobra.Command, files []string) error {
			if len(files) > 1 {
				return usagef("verify takes one file")
			}
			if moves == nil {
				return usagef(`verify needs --moves V=COLOUR,... (or --moves "" for none)`)
			}
			named, err := parseMoves(moves)
			if err != nil {
				return err
			}
			in, err := p.load(from, files)
			if err != nil || len(in.puzzles) == 0 {
				return err
			}
			if len(in.puzzles) > 1 {
				return fmt.Errorf("verify takes one puzzle, and was given %d", len(in.puzzles))
			}
			if err := p.verify(in.puzzles[0], ask, named); err != nil {
				return about(in.puzzles[0].Name, err)
			}
			return nil
		},
	}
	c.Flags().StringArrayVar(&moves, "moves", nil, "the moves, as `V=COLOUR,...`; write , and = in a name as \\, and \\= (may be repeated)")
	addQuestionFlags(c, &ask)
	p.addSourceFlags(c, &from)
	return c
}

func (p *program) verify(puzzle *model.Puzzle, ask app.Ask, named []namedMove) error {
	job, err := ask.Of(puzzle)
	if err != nil {
		return err
	}
	if err := job.Question.Validate(); err != nil {
		return err
	}
	moves, err := findMoves(puzzle, named)
	if err != nil {
		return err
	}
	colour, err := model.Replay(job.Question, moves)
	if err != nil {
		return err
	}
	done := "flooded"
	if link := job.Question.Link; len(link) > 0 {
		done = vertexNames(puzzle, link) + " linked"
	}
	fmt.Fprintln(p, printable(fmt.Sprintf("%s: %s in %s, ending in %s", puzzle.Name, done, words.Count(len(moves), "move", "moves"), puzzle.Palette[colour].Name)))
	return nil
}

// namedMove is a move as the user wrote it.
type namedMove struct{ vertex, colour string }

func parseMoves(values []string) (moves []namedMove, err error) {
	for i, item := range notation.Items(values) {
		parts := notation.Split(item, '=')
		if len(parts) < 2 {
			return nil, usagef(`move %d, %q, is not of the form VERTEX=COLOUR (write a comma in a name as \,)`, i+1, item)
		}
		last := len(parts) - 1
		moves = append(moves, namedMove{notation.Unescape(strings.Join(parts[:last], "=")), notation.Unescape(parts[last])})
	}
	return moves, nil
}

func findMoves(p *model.Puzzle, named []namedMove) (moves []model.Move, err error) {
	moves = make([]model.Move, len(named))
	for i, m := range named {
		if moves[i].Vertex, err = p.FindVertex(m.vertex); err == nil {
			moves[i].Colour, err = p.FindColour(m.colour)
		}
		if err != nil {
			return nil, fmt.Errorf("move %d: %w", i+1, err)
		}
	}
	return moves, nil
}
