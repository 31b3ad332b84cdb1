package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// primary is Control, or Command on a Mac.
const primary = fyne.KeyModifierShortcutDefault

// command is an entry of a menu. In a list of them, nil is a separator.
type command struct {
	label    string
	key      fyne.KeyName
	modifier fyne.KeyModifier
	run      func()
	// enabled and checked may be nil.
	enabled, checked func() bool
	items            []*command
}

func (c *command) isEnabled() bool { return c.enabled == nil || c.enabled() }
func (c *command) isChecked() bool { return c.checked != nil && c.checked() }

func (c *command) try() {
	if c.isEnabled() && c.run != nil {
		c.run()
	}
}

// when restricts commands to the times at which a condition holds.
func when(condition func() bool, commands ...*command) []*command {
	walk(commands, func(c *command) {
		own := *c
		c.enabled = func() bool { return condition() && own.isEnabled() }
	})
	return commands
}

func walk(commands []*command, visit func(*command)) {
	for _, c := range commands {
		if c != nil {
			visit(c)
			walk(c.items, visit)
		}
	}
}

// textShortcuts are the keys that Fyne delivers under names of their own, and that text fields use too.
var textShortcuts = map[fyne.KeyName]func() fyne.Shortcut{
	fyne.KeyZ: func() fyne.Shortcut { return &fyne.ShortcutUndo{} },
	fyne.KeyY: func() fyne.Shortcut { return &fyne.ShortcutRedo{} },
	fyne.KeyX: func() fyne.Shortcut { return &fyne.ShortcutCut{Clipboard: fyne.CurrentApp().Clipboard()} },
	fyne.KeyC: func() fyne.Shortcut { return &fyne.ShortcutCopy{Clipboard: fyne.CurrentApp().Clipboard()} },
	fyne.KeyV: func() fyne.Shortcut { return &fyne.ShortcutPaste{Clipboard: fyne.CurrentApp().Clipboard()} },
	fyne.KeyA: func() fyne.Shortcut { return &fyne.ShortcutSelectAll{} },
}

func (c *command) isForText() bool { return c.modifier == primary && textShortcuts[c.key] != nil }

func (c *command) shortcut() fyne.Shortcut {
	switch {
	case c.key == "":
		return nil
	case c.isForText():
		return textShortcuts[c.key]()
	}
	return &desktop.CustomShortcut{KeyName: c.key, Modifier: c.modifier}
}

// keys spells the command's shortcut.
func (c *command) keys() string {
	var keys []string
	for _, m := range []struct {
		modifier fyne.KeyModifier
		name     string
	}{{fyne.KeyModifierControl, "Ctrl"}, {fyne.KeyModifierSuper, "Cmd"}, {fyne.KeyModifierShift, "Shift"}} {
		if c.modifier&m.modifier != 0 {
			keys = append(keys, m.name)
		}
	}
	return strings.Join(append(keys, string(c.key)), "+")
}

func menuItems(commands []*command, invoke func(*command)) []*fyne.MenuItem {
	return mapped(commands, func(c *command) *fyne.MenuItem {
		if c == nil {
			return fyne.NewMenuItemSeparator()
		}
		item := &fyne.MenuItem{Label: c.label, Shortcut: c.shortcut(), Disabled: !c.isEnabled(), Checked: c.isChecked(), IsQuit: c.label == "Quit"}
		if c.items != nil {
			item.ChildMenu = fyne.NewMenu("", menuItems(c.items, invoke)...)
		} else {
			item.Action = func() { invoke(c) }
		}
		return item
	})
}
