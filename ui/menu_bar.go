package ui

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
)

// menuBar keeps the window's menus in step with their commands.
type menuBar struct {
	*shell
	menus []*command
	state string
	// before ends a drag in progress, which a command could pull the ground from under.
	before func()
}

// invoke runs a command of the menu bar. Fyne offers it every shortcut first,
// even one that is meant for a text field or comes while a dialog is open.
func (m *menuBar) invoke(c *command) {
	if field, typing := m.window.Canvas().Focused().(fyne.Shortcutable); typing && c.isForText() {
		field.TypedShortcut(c.shortcut())
	} else if m.window.Canvas().Overlays().Top() == nil || c.label == "Quit" {
		m.before()
		c.try()
	}
}

// key runs the command of a key without modifiers, and reports whether there is one.
func (m *menuBar) key(key fyne.KeyName) (found bool) {
	walk(m.menus, func(c *command) {
		if !found && c.key == key && c.modifier == 0 && c.isEnabled() {
			found = true
			m.invoke(c)
		}
	})
	return found
}

// refresh rebuilds the menus only if they would differ, because that closes one that is open.
func (m *menuBar) refresh() {
	var state strings.Builder
	walk(m.menus, func(c *command) { fmt.Fprint(&state, c.isEnabled(), c.isChecked()) })
	if state.String() != m.state {
		m.state = state.String()
		m.window.SetMainMenu(fyne.NewMainMenu(mapped(m.menus, func(c *command) *fyne.Menu {
			return fyne.NewMenu(c.label, menuItems(c.items, m.invoke)...)
		})...))
	}
}
