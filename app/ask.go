package app

import "github.com/floodlab/floodlab/model"

// Ask is a question and a goal in words, which can be put to any puzzle.
type Ask struct {
	// Root names a vertex, or is empty.
	Root string
	Link []string
	// Colour is "all" (or empty), "any" or the name of a colour.
	Colour string
}

// Job is a question and the figures that are wanted of it.
type Job struct {
	Question model.Question
	Goal     model.Goal
}

// Of looks the names up in a puzzle.
func (a Ask) Of(p *model.Puzzle) (Job, error) {
	job := Job{Question: model.Question{Puzzle: p}}
	if a.Root != "" {
		root, err := p.FindVertex(a.Root)
		if err != nil {
			return job, err
		}
		job.Question.Root = &root
	}
	for _, name := range a.Link {
		v, err := p.FindVertex(name)
		if err != nil {
			return job, err
		}
		job.Question.Link = append(job.Question.Link, v)
	}
	switch a.Colour {
	case "", "all":
	case "any":
		job.Goal.Any = true
	default:
		d, err := p.FindColour(a.Colour)
		if err != nil {
			return job, err
		}
		job.Goal.Colour = &d
	}
	return job, nil
}
