package drawing

import (
	"math"
	"slices"
	"strconv"
	"sync"

	"github.com/floodlab/floodlab/app/internal/scene"
	"github.com/floodlab/floodlab/model"
)

// mostNumbers is how many moves are numbered; more could not be read.
const mostNumbers = 999

// seat is where a move's number goes: a vertex, and how many were there before.
type seat struct{ vertex, rank int }

// numbering remembers the seats of the latest move list, which seldom changes
// between redraws.
type numbering struct {
	mu    sync.Mutex
	moves []model.Move
	seats []seat
}

func (d *Drawing) seats(moves []model.Move) []seat {
	if len(moves) == 0 {
		return nil
	}
	moves = moves[:min(len(moves), mostNumbers)]
	n := &d.numbers
	n.mu.Lock()
	defer n.mu.Unlock()
	if slices.Equal(n.moves, moves) {
		return n.seats
	}
	n.moves, n.seats = slices.Clone(moves), nil
	game, seated := model.NewGame(d.puzzle), map[int]int{}
	for _, m := range moves {
		if !playable(d.puzzle, m) {
			break
		}
		v := d.nearestSeat(game, m.Vertex, seated)
		n.seats = append(n.seats, seat{v, seated[v]})
		seated[v]++
		game.Play(m)
	}
	return n.seats
}

// nearestSeat searches the region of a vertex for one with room for a number.
func (d *Drawing) nearestSeat(game *model.Game, from int, seated map[int]int) int {
	capacity := 3
	if d.puzzle.Board != nil {
		capacity = 1
	}
	queue, seen := []int{from}, map[int]bool{from: true}
	for i := 0; i < len(queue); i++ {
		if seated[queue[i]] < capacity {
			return queue[i]
		}
		for _, w := range d.graph().Neighbours(queue[i]) {
			if !seen[int(w)] && game.Colour(int(w)) == game.Colour(from) {
				seen[int(w)], queue = true, append(queue, int(w))
			}
		}
	}
	return from
}

func (s *sketch) badgeRadius() float64 {
	if s.puzzle.Board == nil {
		return min(max(.52*s.radius, 7.5), 13)
	}
	return min(max(.72*s.radius, min(s.radius, 9), 7), 18)
}

// badgePlace is the middle of a cell, or the shoulder of a graph's vertex;
// later badges go round it.
func (s *sketch) badgePlace(vertex, rank int) model.Point {
	badge := s.badgeRadius()
	away := s.radius + .55*badge
	if s.puzzle.Board != nil {
		if rank == 0 {
			return s.at(vertex)
		}
		away = 1.6 * badge
	}
	angle := -math.Pi/4 - float64(rank)*2*math.Asin(min(1, 1.05*badge/away))
	return shift(s.at(vertex), away*math.Cos(angle), away*math.Sin(angle))
}

// drawBadge draws a move as a disc of its colour.
func (s *sketch) drawBadge(at model.Point, colour int, text string) {
	radius, fill := s.badgeRadius(), s.palette[colour]
	if !s.sees(at, radius) {
		return
	}
	s.Add(scene.Discs{
		{At: at, Radius: radius, Fill: white, Rim: black, Width: 1},
		{At: at, Radius: radius - min(radius/6+.3, 2.4), Fill: fill},
	})
	if text == "" && s.labels != nil {
		text = s.labels[colour]
	}
	if text != "" {
		size := radius * min(1.15, 1.45/scene.TextWidth(text, true))
		s.Add(scene.Labels{{At: at, Text: text, Size: size, Bold: true, Colour: inkOn(fill)}})
	}
}

func (s *sketch) drawNumbers() {
	moves := s.view.Moves
	for i, seat := range s.drawing.seats(moves) {
		s.drawBadge(s.badgePlace(seat.vertex, seat.rank), moves[i].Colour, strconv.Itoa(i+1))
	}
}
