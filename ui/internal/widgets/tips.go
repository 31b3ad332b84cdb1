package widgets

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// Tips is a layer over the window's content that shows the tooltips of the
// buttons it makes. A pop-up would not do: it takes the next click for itself.
type Tips struct {
	widget.BaseWidget
	loop          *work.Loop
	wanted, shown *Button
}

// NewTips returns the layer, to be stacked on the content.
func NewTips(loop *work.Loop) *Tips {
	t := &Tips{loop: loop}
	t.ExtendBaseWidget(t)
	return t
}

func (t *Tips) offer(b *Button) {
	t.wanted = b
	t.loop.After(450*time.Millisecond, func() {
		if t.wanted == b && b.Tip != "" {
			update(t, &t.shown, b)
		}
	})
}

func (t *Tips) hide() {
	t.wanted = nil
	update(t, &t.shown, nil)
}

// CreateRenderer implements fyne.Widget.
func (t *Tips) CreateRenderer() fyne.WidgetRenderer {
	return &sketch{widget: t, draw: t.draw, minSize: func() fyne.Size { return fyne.Size{} }}
}

func (t *Tips) draw(s *sketch, size fyne.Size) {
	b := t.shown
	if b == nil {
		return
	}
	p := pen{ink: theme.Color(look.Paper), align: fyne.TextAlignCenter}
	below := b.Below().Subtract(fyne.CurrentApp().Driver().AbsolutePositionForObject(t))
	at := area{y: below.Y + 4, w: min(p.measure(b.Tip).Width+18, size.Width-8), h: 26}
	at.x = min(max(below.X+(b.Size().Width-at.w)/2, 4), size.Width-at.w-4)
	if at.y+at.h > size.Height {
		at.y -= b.Size().Height + at.h + 8
	}
	s.box(at, theme.Color(look.Ink), corner)
	s.text(at, b.Tip, p)
}
