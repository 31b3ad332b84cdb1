package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// mode is a way of working with the drawing.
type mode interface {
	bar() fyne.CanvasObject
	// present updates the bar, adds to the view, and returns a line of guidance.
	present(view *drawing.View) (hint string, ink fyne.ThemeColorName)
	press(press) *gesture
	typed(rune)
	key(fyne.KeyName)
}

const (
	editMode = iota
	playMode
	solutionMode
)

// stage is the middle pane: the drawing, in one of three modes.
type stage struct {
	*shell
	doc      *document
	answers  *answers
	viewport *viewport
	lens     *lens
	tree     *treeOverlay
	editor   *editor
	player   *player
	playback *playback
	mode     int
	// shade adds what a study has found to the view.
	shade func(*drawing.View)
	// framed is the kind of picture that the camera was last fitted to.
	framed *frame

	content                   *fyne.Container
	title, subtitle, hint     *widgets.Text
	tabs                      *widgets.Segments
	regionsButton, treeButton *widgets.Button
	changed, leftEditing      signal
}

// frame is what must stay the same for a camera to stay useful.
type frame struct {
	board           model.Board
	regions, shaded bool
	vertices        int
}

func newStage(s *shell, doc *document, answers *answers) *stage {
	st := &stage{shell: s, doc: doc, answers: answers, viewport: newViewport(), lens: &lens{slot: s.loop.NewSlot()}}
	st.tree, st.playback = newTreeOverlay(s, answers), newPlayback(s, answers)
	st.editor, st.player = newEditor(s, doc, answers, st.viewport, st.lens), newPlayer(s, doc, answers)
	st.viewport.vertexOf, st.viewport.onPress, st.viewport.onMenu = st.lens.vertexOf, st.press, st.menu
	st.build()
	listen(st.reset, &doc.opened)
	listen(st.showTitle, &doc.stored)
	return st
}

// start begins to draw. It comes last, so that the stage hears of a change after all that it draws from.
func (s *stage) start(shade func(*drawing.View), shaded *signal) {
	s.shade = shade
	listen(s.refresh, &s.answers.changed, &s.prefs.changed, &s.lens.changed, &s.tree.changed,
		&s.editor.changed, &s.player.changed, &s.playback.changed, shaded)
}

func (s *stage) build() {
	s.title, s.subtitle, s.hint = widgets.NewHeading(""), widgets.NewText("", look.Muted), widgets.NewText("", look.Muted)
	s.hint.Align = fyne.TextAlignCenter
	s.tabs = s.tips.Segments(s.setMode, "Edit", "Play", "Solution")
	s.regionsButton = s.tips.Button("regions", "", "Show the graph of regions", s.lens.toggle)
	s.treeButton = s.tips.Button("tree", "", "Show the spanning tree that the solution floods", s.tree.toggle)
	names := container.NewStack(widgets.Column(0, nil, s.title, s.subtitle), widgets.NewHotspot(s.doc.askDetails))
	header := widgets.Row(10, names, names, container.NewCenter(s.tabs.Container),
		widgets.Row(1, nil, s.regionsButton, s.treeButton, s.tips.Button("fit", "", "Fit the puzzle to the window", s.viewport.fit)))
	bars := widgets.AtLeast(430, 34, s.editor.bar(), s.player.bar(), s.playback.bar())
	s.content = widgets.On(look.Paper, widgets.Column(0, s.viewport,
		widgets.Pad(14, 7, header), widgets.Rule(), widgets.Pad(10, 3, bars), widgets.Rule(), s.viewport, widgets.Pad(10, 6, s.hint)))
}

func (s *stage) modes() []mode { return []mode{s.editor, s.player, s.playback} }
func (s *stage) active() mode  { return s.modes()[s.mode] }
func (s *stage) editing() bool { return s.doc.isOpen() && s.mode == editMode }

func (s *stage) reset() {
	s.viewport.gesture, s.viewport.hovered, s.framed = nil, none, nil
	if s.doc.isOpen() && isBlank(s.doc.puzzle()) {
		// A blank puzzle is there to be drawn on.
		s.mode, s.lens.on, s.tree.on = editMode, false, false
		s.editor.reset()
	}
}

func isBlank(p *model.Puzzle) bool {
	return !slices.ContainsFunc(p.Colours, func(c int) bool { return c != p.Colours[0] })
}

func (s *stage) setMode(mode int) {
	s.viewport.DragEnd()
	if s.mode = mode; mode != editMode {
		s.editor.selection = edit.Selection{}
		s.leftEditing.emit()
	}
	s.playback.seek(s.playback.step)
}

// takeTool goes to the Edit mode with a tool in hand.
func (s *stage) takeTool(tool int) {
	s.setMode(editMode)
	s.editor.take(tool)
}

// blind reports whether the picture is not of the puzzle as it is now.
func (s *stage) blind() bool { return !s.doc.isOpen() || s.lens.on && s.lens.graph == nil }

func (s *stage) press(p press) *gesture {
	if s.blind() {
		return nil
	}
	return s.active().press(p)
}

func (s *stage) menu(on spot, at fyne.Position) {
	if s.editing() && !s.blind() {
		s.editor.menu(on, at)
	}
}

func (s *stage) showTitle() {
	if !s.doc.isOpen() {
		return
	}
	entry := s.doc.current.entry
	subtitle := entry.Collection
	if entry.Puzzle.Notes != "" {
		subtitle += "  ·  " + entry.Puzzle.Notes
	}
	for _, tag := range entry.Puzzle.Tags {
		subtitle += "  #" + tag
	}
	s.title.Set(entry.Puzzle.Name, look.Ink)
	s.subtitle.Set(subtitle, look.Muted)
}

func (s *stage) refresh() {
	if p := s.doc.puzzle(); p != nil {
		q := s.answers.shown().question
		view := drawing.View{Root: q.Root, Link: q.Link, Tree: s.tree.edges, Names: s.prefs.Names, ColourLabels: s.prefs.ColourLabels}
		s.shade(&view)
		hint, ink := s.active().present(&view)
		s.hint.Bold = ink != look.Muted
		s.hint.Set(hint, ink)
		if s.lens.on {
			p, view = s.lens.apply(p, view)
		}
		if p != nil {
			s.viewport.show(p, view)
			s.reframe(p, view)
		}
	}
	for i, m := range s.modes() {
		widgets.Show(m.bar(), i == s.mode)
	}
	s.tabs.Choose(s.mode)
	s.regionsButton.SetOn(s.lens.on)
	s.treeButton.SetOn(s.tree.on && s.mode != playMode)
	s.treeButton.SetEnabled(s.mode != playMode)
	widgets.Arrange(s.content)
	s.changed.emit()
}

func (s *stage) reframe(p *model.Puzzle, view drawing.View) {
	now := frame{regions: s.lens.on, shaded: view.Heat != nil && s.viewport.fitted}
	if p.Board != nil {
		now.board = *p.Board
	}
	if s.lens.on {
		now.vertices = len(p.Colours)
	}
	if old := s.framed; old == nil || old.board != now.board || old.regions != now.regions || old.vertices != now.vertices || now.shaded && !old.shaded {
		s.viewport.fit()
	}
	s.framed = &now
}
