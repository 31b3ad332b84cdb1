package ui

// signal tells its listeners, in the order in which they came, that something has changed.
type signal struct{ listeners []func() }

func (s *signal) emit() {
	for _, listener := range s.listeners {
		listener()
	}
}

func listen(listener func(), signals ...*signal) {
	for _, s := range signals {
		s.listeners = append(s.listeners, listener)
	}
}
